package org.duhamel.scene.structure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Equilibrium;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.Tracer;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Source;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.scene.structure.Scene.Movement;

/**
 * The scenes of a model, a motion or a chart: one for each load, shape or diagram. Each is worked out on request.
 *
 * @param names none where there is one scene and nothing to choose
 */
public record Scenes(List<String> names, BiFunction<Integer, Progress, Scene> maker) {
    /** With all loads, with each by itself, and with none. */
    public static Scenes of(DrawnSystem system) {
        List<String> loads = system.drawing().all(Drawing.Load.class).stream()
                .map(Drawing.Load::name)
                .distinct()
                .toList();
        List<String> names = Stream.of(List.of("All loads"), loads, List.of("No loads"))
                .flatMap(List::stream)
                .toList();
        return new Scenes(
                loads.isEmpty() ? loads : names,
                (k, _) -> Scene.loaded(
                        system.drawing(),
                        system.units(),
                        load -> k == 0 || load.name().equals(names.get(k))));
    }

    /** A state of rest has its deflection first, and then its force diagrams. */
    public static Scenes of(DrawnSystem system, Motion motion) {
        Tracer tracer = system.tracer();
        Function<Movement, Scene> moving = movement -> Scene.moving(system.drawing(), system.units(), movement);
        return switch (motion) {
            case Motion.Shapes shapes ->
                new Scenes(shapes.captions(), (k, _) -> {
                    Optional<double[]> imaginary = shapes.imaginary().map(part -> tracer.moved(part.apply(k)));
                    return moving.apply(
                            Movement.cycle(tracer.moved(shapes.real().apply(k)), imaginary, false));
                });
            case Motion.Rest(var _, Equilibrium state) -> {
                List<String> forces = tracer.diagrams();
                Stream<String> diagrams = forces.stream().map(force -> "Diagram of " + force);
                yield new Scenes(
                        Stream.concat(Stream.of("Deflection"), diagrams).toList(),
                        (k, _) -> k == 0
                                ? moving.apply(Movement.cycle(tracer.moved(state), Optional.empty(), true))
                                : Scene.stressed(
                                        system.drawing(), system.units(), tracer.diagram(state, forces.get(k - 1))));
            }
            case Motion.History history ->
                new Scenes(
                        List.of(),
                        (_, progress) ->
                                moving.apply(history(tracer, history.frames().apply(progress), progress)));
        };
    }

    /** From a chart's own lines, as a plugin gives them. All its supports are drawn as pins. */
    public static Scenes of(Chart.Deflections chart) {
        return new Scenes(chart.captions(), (k, _) -> lines(chart, chart.shape().apply(k)));
    }

    public Scene get(int number, Progress progress) {
        return maker.apply(number, progress);
    }

    /** Between its frames, a history is interpolated linearly. */
    private static Movement history(Tracer tracer, Motion.Frames frames, Progress progress) {
        double[] times = frames.times();
        double largest = 0;
        for (double[] frame : frames.displacements()) {
            progress.at(1);
            largest = Math.max(largest, Movement.longest(tracer.moved(frame)));
        }
        DoubleFunction<double[]> at = time -> {
            int found = Arrays.binarySearch(times, time);
            int after = Math.clamp(found < 0 ? -found - 1 : found, 0, times.length - 1);
            int before = Math.max(0, after - 1);
            double share = before == after ? 1 : Math.min(1, (time - times[before]) / (times[after] - times[before]));
            double[] between = Vectors.scaled(1 - share, frames.displacements().get(before));
            Vectors.addTo(between, share, frames.displacements().get(after));
            return tracer.moved(between);
        };
        return new Movement(at, largest, new double[] {times[0], times[times.length - 1]}, true);
    }

    /** @param lines with six numbers for each point: its position and its displacement */
    private static Scene lines(Chart.Deflections chart, List<double[]> lines) {
        Place nowhere = new Place(new Source("", Path.of(""), ""), 0, 0);
        List<Drawing.Figure> figures = new ArrayList<>();
        int next = 0;
        for (double[] line : lines) {
            if (line.length > 6) {
                figures.add(new Drawing.Member("", nowhere, next, line.length / 6, false, false, false));
            } else if (line.length == 6) {
                figures.add(new Drawing.Node("", nowhere, next, 0, Set.of()));
            }
            next += line.length / 6;
        }
        for (int k = 0; k < chart.supports().size(); k++) {
            figures.add(new Drawing.Node("", nowhere, next + k, 0, Set.of(Direction.UX, Direction.UY, Direction.UZ)));
        }
        Stream<double[]> supports = chart.supports().stream().map(position -> Arrays.copyOf(position, 6));
        double[] all = Stream.concat(lines.stream(), supports)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] points = Vectors.of(all.length / 2, i -> all[i / 3 * 6 + i % 3]);
        double[] moved = Vectors.of(all.length / 2, i -> all[i / 3 * 6 + i % 3 + 3]);
        Drawing drawing = new Drawing(chart.axes() == 3 ? Space.SPACE : Space.PLANE, points, figures);
        return Scene.moving(drawing, UnitSystem.SI, Movement.cycle(moved, Optional.empty(), false));
    }
}
