package org.duhamel.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DependenciesTest {
    private static final Path ROOT = Path.of(System.getProperty("duhamel.root"));

    /**
     * The bundles that each bundle, or family of them, may use, besides all that those may use. No solver, element
     * bundle or other contributor of kinds is on the right.
     */
    private static final Map<String, List<String>> BELOW = Map.ofEntries(
            Map.entry("numerics", List.of()),
            Map.entry("model", List.of("numerics")),
            Map.entry("mechanics", List.of("model")),
            Map.entry("analysis", List.of("mechanics")),
            Map.entry("elements", List.of("analysis")),
            Map.entry("signals", List.of("analysis")),
            Map.entry("solver", List.of("analysis")),
            Map.entry("scene", List.of("analysis")),
            Map.entry("io", List.of("scene")),
            Map.entry("dsl", List.of("analysis")),
            Map.entry("api", List.of("dsl")),
            Map.entry("dsl.ide", List.of("dsl")),
            Map.entry("cli", List.of("dsl.ide", "io")),
            Map.entry("ui", List.of("dsl.ide", "io")),
            Map.entry("ui.charts", List.of("ui")),
            Map.entry("dsl.ui", List.of("ui")),
            Map.entry("rcp", List.of("ui")));

    private static final String[] SYNTAX = {
        "org.eclipse.xtext..", "org.duhamel.model.core..", "org.duhamel.model.expression..",
    };

    private static List<Path> bundles;
    private static JavaClasses classes;

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> all = Files.list(ROOT.resolve("bundles"))) {
            bundles = all.filter(bundle -> Files.isDirectory(bundle.resolve("src"))
                            && !bundle.toString().matches(".*\\.test(s|ing)"))
                    .toList();
        }
        classes = new ClassFileImporter()
                .importPaths(bundles.stream().map(DependenciesTest::compiled).toList());
    }

    private static Path compiled(Path bundle) {
        return bundle.resolve("target/classes");
    }

    /** The name, after "org.duhamel.", of the bundle that holds a class, or nothing for a library's class. */
    private static String bundleOf(JavaClass type) {
        return bundles.stream()
                .map(bundle -> bundle.getFileName().toString())
                .filter(bundle -> type.getName().startsWith(bundle + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse("")
                .replace("org.duhamel.", "");
    }

    private static boolean mayUse(String user, String used) {
        return user.equals(used)
                || BELOW.getOrDefault(user, BELOW.get(user.split("\\.")[0])).stream()
                        .anyMatch(below -> mayUse(below, used));
    }

    @Test
    void eachBundleUsesOnlyThoseBelowIt() {
        assertEquals(
                List.of(),
                classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getName().startsWith("org.duhamel.")
                                && !mayUse(bundleOf(use.getOriginClass()), bundleOf(use.getTargetClass())))
                        .toList());
    }

    @Test
    void noClassesUseOneAnotherInACircle() throws IOException {
        ClassGraph graph = new ClassGraph(bundles, DependenciesTest::compiled);
        List<String[]> forced = Files.readAllLines(ROOT.resolve("releng/architecture/circles.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" -> |: ", 3))
                .toList();
        for (String[] use : forced) {
            assertEquals(3, use.length, use[0] + " lacks its reason");
            assertTrue(graph.closesCircle(use[0], use[1]), use[0] + " -> " + use[1] + " closes no circle");
        }
        forced.forEach(use -> graph.ignore(use[0], use[1]));
        assertEquals(List.of(), graph.circles());
    }

    @Test
    void onlyTheWindowUsesSwt() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..ui..", "org.duhamel.rcp..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.eclipse.swt..", "org.eclipse.swtchart..", "org.eclipse.jface..", "org.eclipse.ui..")
                .check(classes);
    }

    @Test
    void mechanicsElementsAndSolversDoNotSeeTheSyntax() {
        noClasses()
                .that()
                .resideInAnyPackage("org.duhamel.mechanics..", "org.duhamel.elements..", "org.duhamel.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SYNTAX)
                .orShould()
                .dependOnClassesThat()
                .haveSimpleName("Expansion")
                .check(classes);
    }

    @Test
    void solversDoNotSeeEmf() {
        noClasses()
                .that()
                .resideInAPackage("org.duhamel.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.emf..", "org.duhamel.model.domain..")
                .check(classes);
    }
}
