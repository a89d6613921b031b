package org.duhamel.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Source;

/** A text in which | marks the caret. */
record Marked(ModelText text, int offset) {
    static final String MODEL = """
    model M: plane
    units kip, in
    // How stiff each storey is.
    let stiff = 12 kip/ft
    node A { at = [0, 0], fix = all }
    for i = 1 to 2 {
      node F[i] { at = [0, i], weight = 386 kip }
    }
    spring S A -> F[1] { k = stiff }
    signal Ground: sine { amplitude = 1, frequency = 1 }
    load Quake { force F[1].uy = 1 }
    output top = F[1].uy
    analysis Modes: modal
    """;

    static Marked of(String marked) {
        return new Marked(text(marked.replace("|", "")), marked.indexOf('|'));
    }

    static ModelText text(String text) {
        return new ModelText(text, Extensions.installed());
    }

    static Source source(String text) {
        return new Source("test.sdyn", Path.of(""), text);
    }

    static List<Problem> problems(String text) {
        return ModelReader.open(source(text), List.of(), Extensions.installed()).problems();
    }

    /** The texts of the project's examples. */
    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("duhamel.root"), "examples"))) {
            List<String> texts = files.filter(file -> file.toString().endsWith(".sdyn"))
                    .sorted()
                    .map(file -> ModelReader.load(file).text())
                    .toList();
            assertFalse(texts.isEmpty());
            return texts;
        }
    }

    /** All that the parser made of a text, with or without where each part stands. */
    static String dump(org.eclipse.emf.ecore.EObject element, boolean places) {
        return element.eClass().getName()
                + element.eClass().getEAllAttributes().stream()
                        .filter(attribute -> places || !Set.of("begin", "end").contains(attribute.getName()))
                        .map(element::eGet)
                        .toList()
                + element.eContents().stream().map(child -> dump(child, places)).toList();
    }
}
