package org.duhamel.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.dsl.ide.Highlighting;
import org.duhamel.model.problem.Limits;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;

/** The roles of {@link Highlighting}, as semantic tokens. */
final class SemanticColours {
    static final List<String> TYPES = Stream.of(Highlighting.Role.values())
            .map(SemanticColours::type)
            .distinct()
            .toList();

    private SemanticColours() {}

    private static String type(Highlighting.Role role) {
        return switch (role) {
            case KEYWORD -> "keyword";
            case DECLARED -> "variable";
            case KIND, UNIT -> "type";
            case KEY, FIELD -> "property";
            case FUNCTION -> "function";
            case NUMBER -> "number";
            case STRING -> "string";
            case COMMENT -> "comment";
        };
    }

    /** Each token is placed relative to the one before, and none may span lines. */
    static SemanticTokens of(Revision revision) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Highlighting.Span span : Highlighting.of(revision.text())) {
            for (int line = revision.source.line(span.begin()); line <= revision.source.line(span.end()); line++) {
                int begin = Math.max(span.begin(), revision.source.offset(line, 1));
                int end = line == revision.source.line(span.end())
                        ? span.end()
                        : revision.source.offset(line, Limits.TEXT);
                Position at = revision.position(begin);
                if (begin < end) {
                    int down = at.getLine() - previous.getLine();
                    int across = at.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
                    data.addAll(List.of(down, across, end - begin, TYPES.indexOf(type(span.role())), 0));
                    previous = at;
                }
            }
        }
        return new SemanticTokens(data);
    }
}
