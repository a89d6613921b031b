package org.duhamel.io.internal.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.duhamel.numerics.Vectors;

/** A parallel view that fits some points of a plane or space structure into a rectangle of the sheet. */
final class Camera {
    private static final double AZIMUTH = Math.toRadians(30);
    private static final double ELEVATION = Math.toRadians(20);

    private final int axes;
    private final double[] middle = new double[2];
    private final double[] centre;
    private final double scale;

    /**
     * @param lines x, y and z of each of their points
     * @param centre of the rectangle
     */
    Camera(int axes, List<double[]> lines, double[] centre, double width, double height) {
        this.axes = axes;
        this.centre = centre;
        double[] extent = new double[2];
        for (int k : Vectors.range(2)) {
            DoubleSummaryStatistics range = lines.stream()
                    .flatMapToDouble(line -> IntStream.range(0, line.length / 3).mapToDouble(p -> flat(line, p)[k]))
                    .summaryStatistics();
            middle[k] = (range.getMin() + range.getMax()) / 2;
            extent[k] = Math.max(range.getMax() - range.getMin(), 1e-30);
        }
        scale = Math.min(width / extent[0], height / extent[1]);
    }

    /** A point's distances to the right and down. */
    private double[] flat(double[] line, int point) {
        double x = line[3 * point];
        double y = line[3 * point + 1];
        double depth = x * Math.sin(AZIMUTH) + y * Math.cos(AZIMUTH);
        return axes < 3
                ? new double[] {x, -y}
                : new double[] {
                    x * Math.cos(AZIMUTH) - y * Math.sin(AZIMUTH),
                    -depth * Math.sin(ELEVATION) - line[3 * point + 2] * Math.cos(ELEVATION)
                };
    }

    double[] project(double[] line) {
        return Vectors.of(
                2 * (line.length / 3), i -> centre[i % 2] + scale * (flat(line, i / 2)[i % 2] - middle[i % 2]));
    }

    /** Draws a triangle under each support. */
    void supports(List<double[]> supports, Picture picture) {
        double size = supports.size() > 30 ? 3 : 6;
        for (double[] support : supports) {
            double[] at = project(Arrays.copyOf(support, 3));
            picture.add(new Mark.Area(
                    Mark.INK, at[0], at[1], at[0] - size, at[1] + 1.6 * size, at[0] + size, at[1] + 1.6 * size));
        }
    }

    /** Draws the directions of the axes, in the lower left corner. */
    void compass(Picture picture) {
        double x = 36;
        double y = picture.height() - 16;
        for (int axis = 0; axis < axes; axis++) {
            double[] unit = new double[3];
            unit[axis] = 1;
            double[] way = flat(unit, 0);
            picture.add(new Mark.Lines(new Mark.Pen(Mark.MUTED, 1), x, y, x + 18 * way[0], y + 18 * way[1]));
            picture.add(new Mark.Label(
                    "XYZ".substring(axis, axis + 1),
                    x + 26 * way[0],
                    y + 4 + 26 * way[1],
                    10,
                    Mark.Align.MIDDLE,
                    Mark.MUTED));
        }
    }
}
