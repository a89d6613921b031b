package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Compares what is promised with baseline.txt: the members of the promised types, the extension points, the keys and
 * the options. More may come, but nothing may go, and an interface may gain no method that plugins would lack.
 */
class BaselineTest {
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.duhamel\\.[a-z.]+[A-Z]\\w*");

    /** Only Duhamel implements the generated interfaces, so they may gain methods. */
    private static final String GENERATED = "org.duhamel.model.domain.";

    private static String printed(String... arguments) {
        return Built.duhamel(Built.ROOT, List.of(arguments)).quietly().out();
    }

    @Test
    void theKeyReferenceIsCurrent() throws IOException {
        Path page = Built.ROOT.resolve("docs/keys.md");
        if (Built.RECORDING) {
            Files.writeString(page, printed("keys"));
        }
        assertEquals(Files.readString(page), printed("keys"), "Run ./duhamel keys > docs/keys.md");
    }

    @Test
    void nothingPromisedHasGone() throws IOException {
        Set<String> present = Stream.of(members(), schemas(), keys(), options())
                .flatMap(List::stream)
                .collect(Collectors.toCollection(TreeSet::new));
        Path file = Built.RECORDS.resolve("baseline.txt");
        if (Built.RECORDING) {
            Files.write(file, present);
        }
        assertEquals(List.of(), breaks(new TreeSet<>(Files.readAllLines(file)), present));
    }

    @Test
    void aRemovalAndANewDutyAreBreaksButAnAdditionIsNone() {
        assertEquals(
                List.of("gone: A: public int a()", "new duty: I: public abstract void j()"),
                breaks(
                        Set.of("A: public int a()", "I: public abstract void i()"),
                        Set.of(
                                "A: public long a()",
                                "I: public abstract void i()",
                                "I: public abstract void j()",
                                "N: public abstract void n()")));
    }

    private static List<String> breaks(Set<String> recorded, Set<String> present) {
        Set<String> owners = recorded.stream().map(line -> line.split(": ")[0]).collect(Collectors.toSet());
        return Stream.concat(
                        recorded.stream()
                                .filter(line -> !present.contains(line) && !line.endsWith(" required"))
                                .map(line -> "gone: " + line),
                        present.stream()
                                .filter(line -> !recorded.contains(line)
                                        && owners.contains(line.split(": ")[0])
                                        && !line.startsWith(GENERATED)
                                        && (line.matches(".* abstract .*\\(.*") || line.endsWith(" required")))
                                .map(line -> "new duty: " + line))
                .toList();
    }

    /** A member that mentions a type outside the promise is outside it too. */
    private static List<String> members() throws IOException {

        List<Object> arguments = new ArrayList<>(List.of("-protected"));
        for (Path file : Built.files(Built.ROOT.resolve("bundles"))) {
            if (file.toString().endsWith(".class")
                    && Built.PROMISED.contains(file.toString()
                            .replaceAll(".*/target/classes/|(\\$\\D\\w*)*\\.class", "")
                            .replace('/', '.'))) {
                arguments.add(file);
            }
        }
        List<String> lines = new ArrayList<>();
        String owner = "";
        for (String line : Built.tool("javap", arguments.toArray()).lines().toList()) {
            if (line.endsWith("{")) {
                owner = line.startsWith("public") ? line.replaceAll(".*?(class|interface) ([\\w.$]+).*", "$2") : "";
            }
            boolean hidden = OWN_TYPE.matcher(line).results().anyMatch(type -> !Built.PROMISED.contains(type.group()));
            if (!owner.isEmpty() && line.strip().matches("(public|protected) .*") && (!hidden || line.endsWith("{"))) {
                String member = line.replaceAll(hidden ? " (extends|implements) .*" : "[;{]", "")
                        .replaceAll("\\b([a-z]\\w*\\.)+| synchronized", "")
                        .strip();
                lines.add(owner + ": " + member);
            }
        }
        lines.removeIf(line -> line.matches(".* (equals\\(Object|hashCode\\(|toString\\()\\)"));
        Built.PROMISED.forEach(type -> assertTrue(lines.stream().anyMatch(line -> line.startsWith(type + ": ")), type));
        return lines;
    }

    private static List<String> schemas() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path schema : Built.files(Built.ROOT.resolve("bundles/org.duhamel.analysis/schema"))) {
            String owner = "";
            for (MatchResult found : Pattern.compile(
                            "<(element|attribute|enumeration) (?:name|value)=\"(\\w+)\"([^>]*)")
                    .matcher(Files.readString(schema))
                    .results()
                    .toList()) {
                owner = found.group(1).equals("element") ? schema.getFileName() + " " + found.group(2) : owner;
                add(
                        lines,
                        owner + ": " + found.group(1) + " " + found.group(2),
                        found.group(3).contains("required"));
            }
        }
        return lines;
    }

    private static void add(List<String> lines, String line, boolean required) {
        lines.add(line);
        if (required) {
            lines.add(line + " required");
        }
    }

    private static List<String> keys() {
        List<String> lines = new ArrayList<>();
        String owner = "";
        for (String line : printed("keys").lines().toList()) {
            String[] cells = line.replace("`", "").split(" ?(?<!\\\\)\\| ?");
            if (line.startsWith("### ")) {
                owner = line.substring(4).replace(":", "");
                lines.add(owner + ": kind");
            } else if (line.startsWith("| `") && cells.length == 3) {
                lines.add(owner + ": table " + cells[1]);
            } else if (line.startsWith("| `")) {
                String key = owner + ": key " + cells[1];
                add(lines, key, cells[3].equals("required"));
                if (!cells[3].matches("|required")) {
                    lines.add(key + " is by default " + cells[3]);
                }
                Pattern.compile("`(\\w+)`")
                        .matcher(line.split(" \\| ")[1])
                        .results()
                        .forEach(word -> lines.add(key + " takes " + word.group(1)));
            }
        }
        return lines;
    }

    private static List<String> options() {
        return Pattern.compile("local (?:flag|arg)_opts=\"([^\"]*)\"|function _picocli_(duhamel\\w*)\\(")
                .matcher(printed("completion"))
                .results()
                .collect(
                        ArrayList<String>::new,
                        (lines, found) -> {
                            if (found.group(2) != null) {
                                lines.add(found.group(2).replace('_', ' ') + ": command");
                            } else {
                                String owner = lines.getLast().split(": ")[0];
                                Stream.of(found.group(1).replace("'", "").split(" "))
                                        .filter(option -> !option.isEmpty())
                                        .forEach(option -> lines.add(owner + ": " + option));
                            }
                        },
                        ArrayList::addAll);
    }
}
