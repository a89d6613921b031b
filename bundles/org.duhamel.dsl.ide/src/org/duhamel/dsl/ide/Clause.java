package org.duhamel.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Key;
import org.duhamel.model.eval.Vocabulary;
import org.eclipse.jdt.annotation.Nullable;

/** A statement, as far as its tokens show it. Its numbers are indices of a {@link ModelText}'s tokens, or -1. */
final class Clause {
    private static final Set<String> CONNECTIONS = Set.of("spring", "dashpot", "truss", "beam", "link");
    private static final Set<String> PLUGGABLE = Set.of("damping", "signal", "curve", "law", "analysis");

    final String keyword;
    final int first;
    final @Nullable Clause parent;
    final List<Clause> children = new ArrayList<>();
    int last;
    int name = -1;
    /** The brace that opens its block. */
    int open = -1;
    /** Its own equals sign, outside any block. */
    int equals = -1;

    boolean indexed;
    /** The word after its colon. */
    String kind = "";

    Clause(String keyword, int first, @Nullable Clause parent) {
        this.keyword = keyword;
        this.first = first;
        this.parent = parent;
        last = first;
    }

    static boolean connects(String keyword) {
        return CONNECTIONS.contains(keyword);
    }

    static boolean isPluggable(String keyword) {
        return PLUGGABLE.contains(keyword);
    }

    /** Whether the block after a keyword holds statements, and not keys. */
    static boolean hasBody(String keyword) {
        return "for".equals(keyword) || "load".equals(keyword);
    }

    /** The family of what a keyword declares. */
    static Family family(String keyword) {
        return Stream.of(Family.values())
                .filter(family -> family.keyword().equals(keyword))
                .findAny()
                .orElse(Family.PART);
    }

    /** The keys that a declaration may have. */
    static List<Key> keys(String keyword, String kind, Extensions extensions) {
        return isPluggable(keyword)
                ? extensions.find(family(keyword), kind).map(Kind::keys).orElse(List.of())
                : StructureKeys.of(keyword);
    }

    boolean isAction() {
        return Vocabulary.ACTIONS.contains(keyword);
    }

    /** This statement, and then those around it. */
    Stream<Clause> outwards() {
        return Stream.concat(Stream.of(this), parent instanceof Clause outer ? outer.outwards() : Stream.empty());
    }
}
