package org.duhamel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The diagram and the table of docs/domain.md are made from the metamodel. With -Drecord they are written anew. */
class DomainPageTest {
    private static final String HEADING = "## Classes\n";
    private static final int LINE = 16;
    private static final int WIDTH = 222;
    private static final int GAP = 26;

    private static List<Element> classifiers;

    @BeforeAll
    static void read() throws IOException, SAXException, ParserConfigurationException {
        Path ecore = Built.ROOT.resolve("bundles/org.duhamel.model/model/domain.ecore");
        classifiers = within(
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(ecore.toFile())
                        .getDocumentElement(),
                "eClassifiers");
    }

    private static List<Element> within(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(k -> (Element) found.item(k))
                .toList();
    }

    private static String name(Element element) {
        return element.getAttribute("name");
    }

    private static String help(Element element) {
        String text = within(element, "details").getFirst().getAttribute("value");
        assertFalse(text.isBlank(), name(element));
        return text;
    }

    private static List<String> supertypes(Element type) {
        return List.of(type.getAttribute("eSuperTypes").replace("#//", "").split(" "));
    }

    private static String type(Element feature) {
        String mark = !feature.getAttribute("xsi:type").endsWith("EReference")
                ? ""
                : feature.hasAttribute("containment") ? "♦ " : "→ ";
        return mark
                + feature.getAttribute("eType").replaceAll(".*#//(E(?=[A-Z]))?", "")
                + (feature.hasAttribute("upperBound") ? "[]" : "");
    }

    private static void assertCurrent(String file, String expected) throws IOException {
        if (Built.RECORDING) {
            Files.writeString(Built.ROOT.resolve(file), expected);
        }
        assertEquals(
                expected, Files.readString(Built.ROOT.resolve(file)), "Run releng/test -Drecord -Dtest=DomainPageTest");
    }

    @Test
    void theTableIsCurrent() throws IOException {
        String page = Files.readString(Built.ROOT.resolve("docs/domain.md"));
        StringBuilder table = new StringBuilder(
                page.substring(0, page.indexOf(HEADING)) + HEADING + "\n| Name | Type | Meaning |\n|---|---|---|\n");
        for (Element type : classifiers) {
            String literals = within(type, "eLiterals").stream()
                    .map(literal -> "`" + name(literal) + "`")
                    .collect(Collectors.joining(", "));
            table.append("| **%s** | %s | %s |\n"
                    .formatted(
                            name(type),
                            String.join(", ", supertypes(type)) + literals,
                            help(type).replace("|", "\\|")));
            within(type, "eStructuralFeatures")
                    .forEach(feature -> table.append(
                            "| `%s` | %s | %s |\n".formatted(name(feature), type(feature), help(feature))));
        }
        assertCurrent("docs/domain.md", table.toString());
    }

    @Test
    void theDiagramIsCurrent() throws IOException {
        StringBuilder shapes = new StringBuilder();
        int height = drawSubtypes("", 0, 10, shapes);
        assertCurrent("docs/images/domain.svg", """
            <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="11">
            <rect width="100%%" height="100%%" fill="white"/>
            %s</svg>
            """.formatted(5 * (WIDTH + GAP), height, shapes));
    }

    /** Draws the subtypes of a class in a column, each with its own to its right, and returns where they end. */
    private static int drawSubtypes(String supertype, int column, int top, StringBuilder svg) {
        int x = 10 + column * (WIDTH + GAP);
        int y = top;
        for (Element type : classifiers) {
            if (!type.getAttribute("xsi:type").endsWith("EClass")
                    || !supertypes(type).getFirst().equals(supertype)) {
                continue;
            }
            List<Element> features = within(type, "eStructuralFeatures");
            int height = LINE * features.size() + LINE + (features.isEmpty() ? 4 : 8);
            String box = "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\" stroke=\"#567\"/>\n";
            svg.append(box.formatted(x, y, WIDTH, height, "white"))
                    .append(box.formatted(x, y, WIDTH, LINE + 4, "#dde8f3"));
            svg.append("<text x=\"%d\" y=\"%d\" font-weight=\"bold\"%s>%s</text>\n"
                    .formatted(
                            x + 6,
                            y + LINE - 2,
                            type.hasAttribute("abstract") ? " font-style=\"italic\"" : "",
                            name(type)
                                    + (supertypes(type).size() > 1
                                            ? ", a " + supertypes(type).getLast()
                                            : "")));
            for (int k = 0; k < features.size(); k++) {
                svg.append("<text x=\"%d\" y=\"%d\">%s: %s</text>\n"
                        .formatted(x + 6, y + (k + 2) * LINE + 2, name(features.get(k)), type(features.get(k))));
            }
            if (column > 0) {
                svg.append("<path d=\"M%d %dh-10V%dh-8v-5l-8 5l8 5v-5\" fill=\"none\" stroke=\"#567\"/>\n"
                        .formatted(x, y + 10, top + 10));
            }
            y = Math.max(y + height + 8, drawSubtypes(name(type), column + 1, y, svg));
        }
        return y;
    }
}
