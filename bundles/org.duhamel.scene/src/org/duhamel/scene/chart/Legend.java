package org.duhamel.scene.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.duhamel.scene.Colour;
import org.duhamel.scene.Pen;
import org.duhamel.scene.Xy;

/**
 * The key to a chart's lines, in rows.
 *
 * @param boxes where the entries lie. Lines for which there is no room have none.
 */
public record Legend(List<Plot.Line> lines, List<Rectangle2D> boxes) {
    private static final int SWATCH = 22;
    private static final int GAP = 14;

    /** @param extent measures a text */
    public static Legend of(List<Plot.Line> lines, double width, int mostRows, Function<String, Xy> extent) {
        List<Rectangle2D> boxes = new ArrayList<>();
        double x = GAP;
        int row = 0;
        for (Plot.Line line : lines) {
            Xy size = extent.apply(line.name()).plus(SWATCH + GAP, 2);
            int left = lines.size() - boxes.size();
            double reserved =
                    row == mostRows - 1 && left > 1 ? extent.apply(more(left)).x() : 0;
            if (x > GAP && x + size.x() + reserved > width) {
                if (++row == mostRows) {
                    break;
                }
                x = GAP;
            }
            boxes.add(new Rectangle2D.Double(x, row * size.y(), size.x(), size.y()));
            x += size.x();
        }
        return new Legend(lines, boxes);
    }

    private static String more(int count) {
        return "and " + count + " more";
    }

    public int height() {
        return boxes.isEmpty() ? 0 : (int) boxes.getLast().getMaxY() + 4;
    }

    public Optional<Plot.Line> lineAt(int x, int y) {
        return IntStream.range(0, boxes.size())
                .filter(k -> boxes.get(k).contains(x, y))
                .mapToObj(lines::get)
                .findAny();
    }

    /** @param hidden tells by its key whether a line is hidden */
    public void paint(Pen pen, IntPredicate hidden) {
        for (int k = 0; k < boxes.size(); k++) {
            Plot.Line line = lines.get(k);
            Xy start = new Xy(boxes.get(k).getX(), Math.floor(boxes.get(k).getCenterY()));
            Colour colour = hidden.test(line.key()) ? Colour.FAINT : line.colour();
            pen.use(new Pen.Stroke(colour, 2, line.series().joined() ? line.dashes() : Pen.Dashes.SOLID));
            if (line.series().joined()) {
                pen.line(start, start.plus(SWATCH - 5, 0));
            } else {
                pen.circle(colour, start.plus(9, 0), 3);
            }
            pen.use(hidden.test(line.key()) ? Colour.MUTED.tint(0.6) : Colour.INK, 1);
            pen.text(line.name(), start.plus(SWATCH, -1), 1);
        }
        if (boxes.size() < lines.size()) {
            Xy end = new Xy(boxes.getLast().getMaxX(), boxes.getLast().getCenterY() - 1);
            pen.use(Colour.MUTED, 1);
            pen.text(more(lines.size() - boxes.size()), end, 1);
        }
    }
}
