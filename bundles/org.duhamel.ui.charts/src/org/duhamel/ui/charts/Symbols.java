package org.duhamel.ui.charts;

import org.duhamel.mechanics.Drawing;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Palette;

/**
 * The textbook's symbols, each drawn along a line on the screen.
 *
 * @param x where the line starts
 * @param dx its direction, a unit vector
 */
record Symbols(Pen pen, double x, double y, double dx, double dy, double length) {
    static Symbols between(Pen pen, double x, double y, double toX, double toY) {
        double length = Math.hypot(toX - x, toY - y);
        return length < 1e-9
                ? new Symbols(pen, x, y, 1, 0, 0)
                : new Symbols(pen, x, y, (toX - x) / length, (toY - y) / length, length);
    }

    static double[] circle(double x, double y, double radius) {
        return Vectors.of(
                32,
                i -> i % 2 == 0
                        ? x + radius * Math.cos(i * Math.PI / 16)
                        : y + radius * Math.sin((i - 1) * Math.PI / 16));
    }

    static double[] box(double left, double top, double right, double bottom) {
        return new double[] {left, top, right, top, right, bottom, left, bottom};
    }

    /** Points on the screen, from pairs of a distance along the line and one across it. */
    private double[] at(double... pairs) {
        return Vectors.of(
                pairs.length,
                i -> i % 2 == 0 ? x + pairs[i] * dx - pairs[i + 1] * dy : y + pairs[i - 1] * dy + pairs[i] * dx);
    }

    /**
     * @param half of its width
     * @param rest its length at rest, from which the parts that do not stretch take their size
     */
    void connector(Drawing.Joining joining, double half, double rest) {
        double lead = Math.min(length / 3, Math.max(0.14 * rest, (rest - 9 * half) / 2));
        pen.use(Palette.INK.colour(), half > 3 ? 1.5 : 1);
        switch (joining) {
            case SPRING ->
                pen.line(at(Vectors.of(24, i -> {
                    int point = i / 2;
                    return i % 2 == 1
                            ? point < 2 || point > 9 ? 0 : half * (1 - point % 2 * 2)
                            : point == 0
                                    ? 0
                                    : point == 11
                                            ? length
                                            : lead + (length - 2 * lead) * Math.clamp((point - 1.5) / 8, 0, 1);
                })));
            case DASHPOT -> {
                double pot = Math.min(0.45 * rest, 4 * half);
                double floor = (rest - pot) / 2;
                double piston = Math.clamp(length - rest / 2, floor + 0.1 * pot, floor + 0.9 * pot);
                pen.line(at(0, 0, floor, 0));
                pen.line(at(floor + pot, -half, floor, -half, floor, half, floor + pot, half));
                pen.line(at(piston, -0.65 * half, piston, 0.65 * half));
                pen.line(at(piston, 0, length, 0));
            }
            case MATRIX -> {
                pen.line(at(0, 0, length, 0));
                pen.shape(Palette.GRID.colour(), at(box(lead, -half, length - lead, half)));
            }
            case DEVICE -> {
                double side = Math.min(length / 4, 2 * half);
                pen.line(at(0, 0, length, 0));
                pen.shape(Palette.PAPER.colour(), at(box(length / 2 - side, -half, length / 2 + side, half)));
            }
            case LINK, TIE -> {
                pen.use(
                        joining == Drawing.Joining.LINK ? Palette.INK.colour() : Palette.FAINT.colour(),
                        joining == Drawing.Joining.LINK ? 3.5 : 1);
                pen.line(at(0, 0, length, 0));
            }
        }
    }

    /** Hatched ground across the line, at a distance along it. */
    void ground(double distance, double half) {
        pen.use(Palette.QUIET.colour(), 1);
        for (double across = -half; across <= half - 4; across += Math.max(5, half / 30)) {
            pen.line(at(distance, across + 5, distance + 6, across));
        }
        pen.use(Palette.INK.colour(), 1.5);
        pen.line(at(distance, -half, distance, half));
    }

    /** A pin, or with wheels a roller, that stands at the start of the line. */
    void bearing(boolean wheels) {
        ground(wheels ? 17 : 13, 12);
        pen.shape(Palette.PAPER.colour(), at(0, 0, 13, -8, 13, 8));
    }

    /** A support that holds a turn but lets the point slide. */
    void slider() {
        ground(5, 12);
        pen.line(at(0, -9, 0, 9));
    }

    /** An arrow with its tip at the end of the line. A moment about the line has a second head. */
    void arrow(int heads) {
        pen.line(at(0, 0, length - 3, 0));
        double head = Math.min(8, length / 2);
        for (int k = 0; k < heads; k++) {
            pen.line(at(
                    length - (k + 1) * head, -0.4 * head, length - k * head, 0, length - (k + 1) * head, 0.4 * head));
        }
    }

    /** A curved arrow about the start, anticlockwise for a positive sign. */
    void turn(int sign) {
        double[] arc = Vectors.of(34, i -> {
            double angle = Math.PI / 2 + sign * (i / 2 - 8) * 0.25;
            return i % 2 == 0 ? x + length * Math.cos(angle) : y - length * Math.sin(angle);
        });
        pen.line(arc);
        between(pen, 4 * arc[30] - 3 * arc[32], 4 * arc[31] - 3 * arc[33], arc[32], arc[33])
                .head();
    }

    private void head() {
        pen.line(at(length - 7, -3.5, length, 0, length - 7, 3.5));
    }

    /** A spring against turning, about the start. */
    void spiral() {
        pen.line(at(Vectors.of(
                82,
                i -> length
                        * (i / 2)
                        / 40
                        * (i % 2 == 0 ? Math.cos(i / 2 * Math.PI / 10) : Math.sin(i / 2 * Math.PI / 10)))));
    }
}
