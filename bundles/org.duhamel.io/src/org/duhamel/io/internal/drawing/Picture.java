package org.duhamel.io.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.result.Chart;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;

/** A sheet with marks on it, the first at the back. */
public final class Picture {
    static final int WIDTH = 760;
    static final int HEADING = 34;

    private final String title;
    private final int height;
    private final List<Mark> marks = new ArrayList<>();

    Picture(String title, int height) {
        this.title = title;
        this.height = height;
        marks.add(new Mark.Area(Mark.PAPER, 0, 0, WIDTH, 0, WIDTH, height, 0, height));
        marks.add(new Mark.Label(Mark.Label.fit(title, 15, WIDTH), WIDTH / 2.0, 21, 14, Mark.Align.TITLE, Mark.INK));
    }

    public static Picture of(Chart chart) {
        return switch (chart) {
            case Chart.Curves curves -> Plot.of(curves);
            case Chart.Profile profile -> Plot.of(profile);
            case Chart.Deflections deflections -> ShapeSheet.of(deflections);
        };
    }

    /** The structure at rest, if it has anything to show. */
    public static Optional<Picture> of(Drawing structure) {
        return structure.all(Drawing.Node.class).isEmpty()
                ? Optional.empty()
                : Optional.of(
                        structure.space() == Space.LINE
                                ? StructureSheet.schematic(structure)
                                : StructureSheet.toScale(structure));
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
