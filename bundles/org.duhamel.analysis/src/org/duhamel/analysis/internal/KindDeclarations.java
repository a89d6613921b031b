package org.duhamel.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.PartKind;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.mechanics.Space;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Key;
import org.duhamel.model.eval.KeyType;
import org.duhamel.model.value.Dimension;
import org.eclipse.core.runtime.IConfigurationElement;

/** Reads a {@code kind} element of a plugin.xml. */
public final class KindDeclarations {
    private static final Key PRELOAD = Key.of(
            "preload",
            KeyType.LOAD,
            "A constant load that acts first. The analysis reports changes from that state, with the stiffness that it leaves.");
    private static final Key OUTPUTS =
            Key.of("outputs", KeyType.RESPONSES, "The responses to report; by default every output of the model.");
    private static final Key INCLUDE_PRELOAD = Key.of(
                    "include_preload", KeyType.BOOLEAN, "Whether each response includes its value under the preload.")
            .byDefault("false");

    private KindDeclarations() {}

    /** @throws IllegalArgumentException if the declaration does not follow the schema */
    public static Kind read(Family family, IConfigurationElement element) {
        List<Key> keys = new ArrayList<>(keys(element));
        if (flag(element, "responses")) {
            keys.add(OUTPUTS);
        }
        if (flag(element, "structure")) {
            keys.add(PRELOAD);
        }
        if (flag(element, "offsets")) {
            keys.add(INCLUDE_PRELOAD);
        }
        Map<String, String> tables = new LinkedHashMap<>();
        Map<String, List<String>> columns = new HashMap<>();
        for (IConfigurationElement table : element.getChildren("table")) {
            tables.put(required(table, "name"), required(table, "help"));
            columns.put(required(table, "name"), columns(table));
        }
        // A kind that declares no table may give any.
        if (flag(element, "structure") && !tables.isEmpty()) {
            tables.putIfAbsent(
                    SelfCheck.TABLE,
                    "check, error, limit, passed: a row each for equilibrium, mesh, modes and step, where they apply.");
            columns.putIfAbsent(SelfCheck.TABLE, List.of("check", "error", "limit", "passed"));
        }
        return new Kind(
                family,
                required(element, "name"),
                required(element, "help"),
                List.copyOf(keys),
                tables,
                columns,
                element.getContributor().getName(),
                () -> element.createExecutableExtension("class"));
    }

    /** @throws IllegalArgumentException if the declaration does not follow the schema */
    public static PartKind readPart(IConfigurationElement element) {
        return new PartKind(
                required(element, "name"),
                required(element, "help"),
                flag(element, "arrow"),
                keys(element),
                Stream.of(element.getChildren("response"))
                        .map(KindDeclarations::response)
                        .toList(),
                element.getContributor().getName(),
                Optional.of(() -> element.createExecutableExtension("class")));
    }

    private static PartKind.ResponseWord response(IConfigurationElement element) {
        List<Space> spaces = words(element, "spaces").stream()
                .map(word -> Space.named(word)
                        .orElseThrow(() -> new IllegalArgumentException("there is no kind of model '" + word + "'.")))
                .toList();
        return new PartKind.ResponseWord(
                required(element, "name"),
                required(element, "help"),
                Set.copyOf(spaces.isEmpty() ? List.of(Space.values()) : spaces));
    }

    private static List<Key> keys(IConfigurationElement element) {
        return Stream.of(element.getChildren("key")).map(KindDeclarations::key).toList();
    }

    private static List<String> words(IConfigurationElement element, String attribute) {
        return Stream.of(optional(element, attribute).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A help that is only a list of names serves as the attribute {@code columns}. */
    private static List<String> columns(IConfigurationElement table) {
        String help = required(table, "help");
        String names = help.matches("[a-z]\\w*(, \\w+)*\\.?") ? help : "";
        return Stream.of(Objects.requireNonNullElse(table.getAttribute("columns"), names)
                        .split("[\\s,.]+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static Key key(IConfigurationElement element) {
        String dimension = optional(element, "dimension");
        String range = optional(element, "range");
        return new Key(
                required(element, "name"),
                KeyType.valueOf(required(element, "type").toUpperCase(Locale.ROOT)),
                dimension.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Dimension.named(dimension)
                                .orElseThrow(() ->
                                        new IllegalArgumentException("there is no dimension '" + dimension + "'."))),
                range.isEmpty() ? Key.Range.ANY : Key.Range.valueOf(range.toUpperCase(Locale.ROOT)),
                words(element, "words"),
                optional(element, "default"),
                flag(element, "required"),
                required(element, "help"));
    }

    private static boolean flag(IConfigurationElement element, String attribute) {
        return Boolean.parseBoolean(element.getAttribute(attribute));
    }

    private static String optional(IConfigurationElement element, String attribute) {
        return Objects.requireNonNullElse(element.getAttribute(attribute), "");
    }

    private static String required(IConfigurationElement element, String attribute) {
        String value = optional(element, attribute);
        if (value.isBlank()) {
            throw new IllegalArgumentException("a " + element.getName() + " lacks its '" + attribute + "'.");
        }
        return value;
    }
}
