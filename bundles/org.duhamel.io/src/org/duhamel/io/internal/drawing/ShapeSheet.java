package org.duhamel.io.internal.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.numerics.Vectors;

/** Draws deflected shapes side by side, each over the structure at rest. */
final class ShapeSheet {
    private static final int MOST_SHAPES = 12;
    private static final int MARGIN = 26;

    private ShapeSheet() {}

    static Picture of(Chart.Deflections chart) {
        int all = chart.captions().size();
        int count = Math.min(all, MOST_SHAPES);
        int columns = count == 4 ? 2 : Math.clamp(count, 1, 3);
        double width = Picture.WIDTH / (double) columns;
        int height = count == 1 ? 380 : 220;
        Picture picture = new Picture(
                chart.title() + (count < all ? " (the first " + count + " of " + all + ")" : ""),
                Picture.HEADING + height * Math.ceilDiv(count, columns) + 36);
        for (int shape = 0; shape < count; shape++) {
            List<double[]> traced = chart.shape().apply(shape);
            List<double[]> still = moved(traced, 0);
            List<double[]> moved = moved(traced, magnification(traced, still));
            double[] centre = {(shape % columns + 0.5) * width, Picture.HEADING + (shape / columns + 0.5) * height + 6};
            Camera camera = new Camera(
                    chart.axes(),
                    Stream.concat(still.stream(), moved.stream()).toList(),
                    centre,
                    width - 2 * MARGIN,
                    height - 2 * MARGIN);
            boolean crowded = traced.size() > 500;
            int colour = Mark.SERIES.getFirst();
            picture.add(new Mark.Lines(
                    still.stream().map(camera::project).toList(), new Mark.Pen(Mark.FAINT, crowded ? 0.4 : 1)));
            camera.supports(chart.supports(), picture);
            picture.add(new Mark.Lines(
                    moved.stream().map(camera::project).toList(), new Mark.Pen(colour, crowded ? 0.5 : 1.6)));
            if (!crowded) {
                picture.add(new Mark.Dots(
                        colour,
                        2,
                        moved.stream()
                                .filter(line -> line.length == 3)
                                .map(camera::project)
                                .flatMapToDouble(Arrays::stream)
                                .toArray()));
            }
            if (!chart.captions().get(shape).equals(chart.title())) {
                picture.add(new Mark.Label(
                        Mark.Label.fit(chart.captions().get(shape), 11, width),
                        centre[0],
                        centre[1] - height / 2.0 + 10,
                        11,
                        Mark.Align.MIDDLE,
                        Mark.INK));
            }
            if (shape == 0) {
                camera.compass(picture);
            }
        }
        return picture;
    }

    /** The positions of the traced points, with a multiple of their displacements added. */
    private static List<double[]> moved(List<double[]> traced, double factor) {
        return traced.stream()
                .map(line -> Vectors.of(
                        line.length / 2, i -> line[6 * (i / 3) + i % 3] + factor * line[6 * (i / 3) + i % 3 + 3]))
                .toList();
    }

    /** Makes the largest displacement a tenth of the structure's size. */
    private static double magnification(List<double[]> traced, List<double[]> still) {
        double largest = traced.stream()
                .flatMapToDouble(line ->
                        IntStream.range(0, line.length).filter(i -> i % 6 >= 3).mapToDouble(i -> Math.abs(line[i])))
                .max()
                .orElse(0);
        double size = IntStream.range(0, 3)
                .mapToObj(axis -> still.stream()
                        .flatMapToDouble(
                                line -> IntStream.range(0, line.length / 3).mapToDouble(p -> line[3 * p + axis]))
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElse(0);
        return largest > 0 ? 0.1 * (size > 0 ? size : 1) / largest : 0;
    }
}
