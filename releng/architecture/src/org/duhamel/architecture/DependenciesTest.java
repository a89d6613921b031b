package org.duhamel.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DependenciesTest {
    private static JavaClasses classes;

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> bundles = Files.list(Path.of(System.getProperty("duhamel.root"), "bundles"))) {
            classes = new ClassFileImporter()
                    .importPaths(bundles.filter(bundle -> !bundle.toString().matches(".*\\.test(s|ing)"))
                            .map(bundle -> bundle.resolve("target/classes"))
                            .filter(Files::isDirectory)
                            .toList());
        }
    }

    @Test
    void eachBundleUsesOnlyThoseBelowIt() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name :
                List.of("numerics", "model", "mechanics", "analysis", "io", "signals", "solver", "cli", "ui", "rcp")) {
            layers = layers.layer(name).definedBy("org.duhamel." + name + "..");
        }
        layers.layer("dsl")
                .definedBy("org.duhamel.dsl", "org.duhamel.dsl.internal..")
                .layer("ide")
                .definedBy("org.duhamel.dsl.ide..")
                .layer("editor")
                .definedBy("org.duhamel.dsl.ui..")
                .whereLayer("numerics")
                .mayNotAccessAnyLayer()
                .whereLayer("model")
                .mayOnlyAccessLayers("numerics")
                .whereLayer("mechanics")
                .mayOnlyAccessLayers("numerics", "model")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("numerics", "model", "mechanics")
                .whereLayer("io")
                .mayOnlyAccessLayers("numerics", "model", "mechanics", "analysis")
                .whereLayer("solver")
                .mayOnlyAccessLayers("numerics", "model", "mechanics", "analysis")
                .whereLayer("dsl")
                .mayOnlyAccessLayers("numerics", "model", "mechanics", "analysis")
                .whereLayer("ide")
                .mayOnlyAccessLayers("numerics", "model", "mechanics", "analysis", "dsl")
                .whereLayer("solver")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("signals")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("editor")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("rcp")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("ui")
                .mayOnlyBeAccessedByLayers("editor", "rcp")
                .check(classes);
    }

    @Test
    void solversDoNotKnowOneAnother() {
        SlicesRuleDefinition.slices()
                .matching("org.duhamel.solver.(*)..")
                .should()
                .notDependOnEachOther()
                .check(classes);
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
    void solversSeeNeitherTheTextNorTheEmfModel() {
        noClasses()
                .that()
                .resideInAPackage("org.duhamel.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.eclipse.emf..", "org.eclipse.xtext..", "org.duhamel.model.core..")
                .check(classes);
    }
}
