package org.duhamel.io.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.duhamel.scene.sheet.Sheet;
import org.duhamel.scene.sheet.Svg;

/** Writes a page. Text goes in through methods that escape it, so it stays text. */
record Html(Writer out) {

    /** Markup of the program's own. */
    Html markup(String markup) throws IOException {
        out.write(markup);
        return this;
    }

    /** @param tag with any attributes after its name */
    Html element(String tag, String text) throws IOException {
        return markup("<" + tag + ">" + Svg.escape(text) + "</" + tag.split(" ")[0] + ">\n");
    }

    Html definition(String term, String text) throws IOException {
        return element("dt", term).element("dd", text);
    }

    Html list(String tag, List<String> items) throws IOException {
        markup("<" + tag + ">\n");
        for (String item : items) {
            element("li", item);
        }
        return markup("</" + tag.split(" ")[0] + ">\n");
    }

    Html figure(Optional<Sheet> sheet) throws IOException {
        return markup(
                sheet.map(drawn -> "<figure>" + Svg.of(drawn) + "</figure>\n").orElse(""));
    }
}
