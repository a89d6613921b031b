package org.duhamel.ui.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.Tracer;
import org.duhamel.model.problem.Place;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Picture;
import org.duhamel.ui.Shown;

/**
 * One thing for the structure view to show, worked out in the background.
 *
 * @param moved the displacement of each point at a phase in radians, or in a history at a time
 * @param largest displacement that it ever gives; zero where nothing moves
 * @param times the first and the last of a history; none otherwise
 * @param toScale whether the displacements are real ones, and not just a shape
 */
record Scene(
        Painter painter,
        Drawing drawing,
        DoubleFunction<double[]> moved,
        double largest,
        double[] times,
        boolean toScale,
        Optional<Drawing.Diagram> diagram) {
    private static final double[] NONE = {};
    static final String ALL_LOADS = "All loads";
    static final String NO_LOADS = "No loads";

    /** What can be chosen within an item, or with none within the model: a shape, a diagram or a load. */
    static List<String> variants(Picture picture, Optional<Shown> item) {
        return switch (item.map(Scene::content).orElse(picture)) {
            case Motion.Shapes shapes -> shapes.captions();
            case Chart.Deflections deflections -> deflections.captions();
            case Motion.Rest _ ->
                Stream.concat(
                                Stream.of("Deflection"),
                                picture.tracer().diagrams().stream().map(field -> "Diagram of " + field))
                        .toList();
            case Motion.History _ -> List.of();
            default -> {
                List<String> loads = picture.drawing().all(Drawing.Load.class).stream()
                        .map(Drawing.Load::name)
                        .distinct()
                        .toList();
                yield loads.isEmpty()
                        ? loads
                        : Stream.of(List.of(ALL_LOADS), loads, List.of(NO_LOADS))
                                .flatMap(List::stream)
                                .toList();
            }
        };
    }

    private static Object content(Shown item) {
        return item instanceof Shown.Moving moving ? moving.motion() : ((Shown.Plotted) item).chart();
    }

    static Scene of(Picture picture, Optional<Shown> item, int variant, Progress progress) {
        Tracer tracer = picture.tracer();
        Drawing drawing = picture.drawing();
        return switch (item.map(Scene::content).orElse(picture)) {
            case Motion.Shapes shapes ->
                cycle(
                        picture,
                        drawing,
                        tracer.moved(shapes.real().apply(variant)),
                        shapes.imaginary().map(part -> tracer.moved(part.apply(variant))),
                        false);
            case Chart.Deflections deflections -> of(picture, deflections, variant);
            case Motion.Rest rest
            when variant == 0 -> cycle(picture, drawing, tracer.moved(rest.state()), Optional.empty(), true);
            case Motion.Rest rest ->
                still(
                        picture,
                        Optional.of(
                                tracer.diagram(rest.state(), tracer.diagrams().get(variant - 1))));
            case Motion.History history -> of(picture, history.frames().apply(progress), progress);
            default -> still(picture, Optional.empty());
        };
    }

    private static Scene still(Picture picture, Optional<Drawing.Diagram> diagram) {
        return new Scene(
                Painter.of(picture.drawing(), picture.units()), picture.drawing(), _ -> NONE, 0, NONE, false, diagram);
    }

    /** Re((real + i·imaginary)·e^(iθ)). */
    private static Scene cycle(
            Picture picture, Drawing drawing, double[] real, Optional<double[]> imaginary, boolean toScale) {
        return new Scene(
                Painter.of(drawing, picture.units()),
                drawing,
                phase -> {
                    double[] moved = Vectors.scaled(Math.cos(phase), real);
                    imaginary.ifPresent(part -> Vectors.addTo(moved, -Math.sin(phase), part));
                    return moved;
                },
                longest(imaginary
                        .map(part -> Vectors.of(real.length, i -> Math.hypot(real[i], part[i])))
                        .orElse(real)),
                NONE,
                toScale,
                Optional.empty());
    }

    private static double longest(double[] moved) {
        double square = 0;
        for (int k = 0; k < moved.length; k += 3) {
            square = Math.max(square, moved[k] * moved[k] + moved[k + 1] * moved[k + 1] + moved[k + 2] * moved[k + 2]);
        }
        return Math.sqrt(square);
    }

    /** Between its frames, a history moves in a straight line. */
    private static Scene of(Picture picture, Motion.Frames frames, Progress progress) {
        double[] times = frames.times();
        double largest = 0;
        for (double[] frame : frames.displacements()) {
            progress.at(1);
            largest = Math.max(largest, longest(picture.tracer().moved(frame)));
        }
        return new Scene(
                Painter.of(picture.drawing(), picture.units()),
                picture.drawing(),
                time -> {
                    int found = Arrays.binarySearch(times, time);
                    int after = Math.clamp(found < 0 ? -found - 1 : found, 0, times.length - 1);
                    int before = Math.max(0, after - 1);
                    double share =
                            before == after ? 1 : Math.min(1, (time - times[before]) / (times[after] - times[before]));
                    double[] between =
                            Vectors.scaled(1 - share, frames.displacements().get(before));
                    Vectors.addTo(between, share, frames.displacements().get(after));
                    return picture.tracer().moved(between);
                },
                largest,
                new double[] {times[0], times[times.length - 1]},
                true,
                Optional.empty());
    }

    /** A chart that comes with no motion brings its own lines, which belong to no declaration. */
    private static Scene of(Picture picture, Chart.Deflections deflections, int variant) {
        List<double[]> lines = deflections.shape().apply(variant);
        List<double[]> points = new ArrayList<>();
        List<Drawing.Figure> figures = new ArrayList<>();
        Place nowhere = new Place(picture.source(), 0, 0);
        for (double[] line : lines) {
            figures.add(
                    line.length > 6
                            ? new Drawing.Member("", nowhere, points.size(), line.length / 6, false, false, false)
                            : new Drawing.Node("", nowhere, points.size(), 0, Set.of()));
            IntStream.range(0, line.length / 6)
                    .forEach(point -> points.add(Arrays.copyOfRange(line, 6 * point, 6 * point + 6)));
        }
        for (double[] support : deflections.supports()) {
            figures.add(
                    new Drawing.Node("", nowhere, points.size(), 0, Set.of(Direction.UX, Direction.UY, Direction.UZ)));
            points.add(Arrays.copyOf(support, 6));
        }
        return cycle(
                picture,
                new Drawing(
                        deflections.axes() == 2 ? Space.PLANE : Space.SPACE,
                        Vectors.of(3 * points.size(), i -> points.get(i / 3)[i % 3]),
                        figures),
                Vectors.of(3 * points.size(), i -> points.get(i / 3)[3 + i % 3]),
                Optional.empty(),
                false);
    }

    boolean isHistory() {
        return times.length > 0;
    }

    boolean moves() {
        return largest > 0 && Double.isFinite(largest);
    }
}
