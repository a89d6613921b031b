package org.duhamel.scene.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.duhamel.scene.sheet.SheetPen.Lettering;

/** A titled picture for a file or a page, made of panels. Each panel is drawn only when the sheet is written. */
public record Sheet(String title, List<Panel> panels) {
    static final int WIDTH = 760;
    /** The height of the title. */
    static final int TOP = 34;

    /** A rectangle with a pen of its own, which clips what is drawn. */
    record Panel(int x, int y, int width, int height, Consumer<SheetPen> content) {}

    Sheet(String title) {
        this(title, new ArrayList<>());
        String shown = Lettering.TITLE.fit(title, WIDTH - 40);
        add(0, 0, WIDTH, TOP, pen -> pen.text(shown, pen.size().times(0.5), 0, Lettering.TITLE));
    }

    void add(int x, int y, int width, int height, Consumer<SheetPen> content) {
        panels.add(new Panel(x, y, width, height, content));
    }

    int height() {
        return panels.stream().mapToInt(panel -> panel.y + panel.height).max().orElseThrow();
    }
}
