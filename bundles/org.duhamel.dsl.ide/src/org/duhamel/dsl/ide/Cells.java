package org.duhamel.dsl.ide;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.Kind;
import org.duhamel.mechanics.Space;

/** Reads the names of a table's columns from the line of help that its kind declares. */
final class Cells {
    private static final Pattern COLUMN = Pattern.compile("[a-z]\\w*");

    private Cells() {}

    /**
     * The help lists them, parted by commas. A condition that starts with a capital may come first, and ends at a
     * colon. Names after "per direction" stand once for each direction. A table that lists none has those of the one
     * before it.
     */
    static List<String> columns(Kind kind, String table, Space space) {
        List<String> columns = List.of();
        for (Map.Entry<String, String> declared : kind.tables().entrySet()) {
            List<String> own = listed(declared.getValue(), space);
            columns = own.isEmpty() ? columns : own;
            if (declared.getKey().equals(table)) {
                return columns;
            }
        }
        return List.of();
    }

    private static List<String> listed(String help, Space space) {
        String[] lists = help.replaceFirst("^\\p{Lu}[^:]*: ", "")
                .replaceFirst("(: |\\. |\\.$).*", "")
                .split("(and )?per direction ", 2);
        Stream<String> directed = lists.length < 2
                ? Stream.empty()
                : names(lists[1])
                        .flatMap(
                                name -> space.words().stream().map(word -> name.replaceFirst("_ux$", "") + "_" + word));
        return Stream.concat(names(lists[0]), directed).toList();
    }

    private static Stream<String> names(String list) {
        return Stream.of(list.split(",? and |, ")).map(String::strip).filter(COLUMN.asMatchPredicate());
    }
}
