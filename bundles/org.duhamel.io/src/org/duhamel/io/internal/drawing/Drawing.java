package org.duhamel.io.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.result.Chart;

/** A sheet with marks on it, the first at the back. */
public final class Drawing {
    static final int WIDTH = 760;
    static final int HEADING = 34;

    private final String title;
    private final int height;
    private final List<Mark> marks = new ArrayList<>();

    Drawing(String title, int height) {
        this.title = title;
        this.height = height;
        marks.add(new Mark.Area(Mark.PAPER, 0, 0, WIDTH, 0, WIDTH, height, 0, height));
        marks.add(new Mark.Label(Mark.Label.fit(title, 15, WIDTH), WIDTH / 2.0, 21, 14, Mark.Align.TITLE, Mark.INK));
    }

    public static Drawing of(Chart chart) {
        return switch (chart) {
            case Chart.Curves curves -> Plot.of(curves);
            case Chart.Profile profile -> Plot.of(profile);
            case Chart.Deflections deflections -> ShapeSheet.of(deflections);
        };
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    String title() {
        return title;
    }

    int height() {
        return height;
    }

    List<Mark> marks() {
        return marks;
    }
}
