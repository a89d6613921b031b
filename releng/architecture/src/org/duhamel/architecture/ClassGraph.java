package org.duhamel.architecture;

import java.io.IOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which written top-level class uses which. It reads the constant pools, since ArchUnit sees neither casts nor the
 * patterns of a switch. A nested class counts as its top-level class, and a sealed type does not use its own subtypes.
 */
final class ClassGraph {
    private static final Pattern TOP_LEVEL = Pattern.compile("org/duhamel/(\\w+/)*\\w+");

    private final Map<String, Set<String>> uses = new TreeMap<>();

    /** @param classes the folder of each bundle's compiled classes */
    ClassGraph(List<Path> bundles, Function<Path, Path> classes) throws IOException {
        Map<String, Set<String>> subtypes = new HashMap<>();
        for (Path bundle : bundles) {
            Path folder = classes.apply(bundle);
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.toList()) {
                    String source = folder.relativize(file).toString().replaceFirst("(\\$.*)?\\.class$", ".java");
                    if (source.endsWith(".java")
                            && Files.exists(bundle.resolve("src").resolve(source))) {
                        read(ClassFile.of().parse(file), subtypes);
                    }
                }
            }
        }
        uses.forEach((name, used) -> {
            used.retainAll(uses.keySet());
            used.remove(name);
            used.removeAll(reached(name, subtypes));
        });
    }

    private void read(ClassModel type, Map<String, Set<String>> subtypes) {
        String name = namesIn(type.thisClass().name()).findFirst().orElseThrow();
        Set<String> used = uses.computeIfAbsent(name, _ -> new TreeSet<>());
        for (PoolEntry entry : type.constantPool()) {
            if (entry instanceof Utf8Entry text) {
                namesIn(text).forEach(used::add);
            }
        }
        type.findAttribute(Attributes.permittedSubclasses()).stream()
                .flatMap(permitted -> permitted.permittedSubclasses().stream())
                .flatMap(subtype -> namesIn(subtype.name()))
                .forEach(subtypes.computeIfAbsent(name, _ -> new HashSet<>())::add);
    }

    /** The top-level classes that a name or a signature mentions, without "org.duhamel.". */
    private static Stream<String> namesIn(Utf8Entry text) {
        return TOP_LEVEL
                .matcher(text.stringValue())
                .results()
                .map(found -> found.group().replace("org/duhamel/", "").replace('/', '.'));
    }

    private static Set<String> reached(String start, Map<String, Set<String>> edges) {
        Set<String> reached = new TreeSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(start));
        while (!next.isEmpty()) {
            edges.getOrDefault(next.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(next::push);
        }
        return reached;
    }

    /** Whether the one class uses the other, and the other leads back to it. */
    boolean closesCircle(String user, String used) {
        return uses.getOrDefault(user, Set.of()).contains(used)
                && reached(used, uses).contains(user);
    }

    void ignore(String user, String used) {
        uses.getOrDefault(user, new HashSet<>()).remove(used);
    }

    /** Each set of classes that all lead to one another, with a line "user -> used, used" for each of them. */
    List<String> circles() {
        Map<String, Set<String>> reach =
                uses.keySet().stream().collect(Collectors.toMap(name -> name, name -> reached(name, uses)));
        return uses.keySet().stream()
                .map(name -> reach.get(name).stream()
                        .filter(other -> reach.get(other).contains(name))
                        .toList())
                .filter(circle -> !circle.isEmpty())
                .distinct()
                .map(circle -> circle.stream()
                        .map(name -> name + " -> "
                                + uses.get(name).stream()
                                        .filter(circle::contains)
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("\n", "\n", "\n")))
                .toList();
    }
}
