package org.duhamel.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Source;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.scene.Scene.Movement;

/**
 * The scenes of a model, a motion or a chart: one for each load, shape or diagram. Each is worked out on request.
 *
 * @param names none where there is one scene and nothing to choose
 */
public record Scenes(List<String> names, BiFunction<Integer, Progress, Scene> maker) {
    /** From a chart's own lines, as a plugin gives them. All its supports are drawn as pins. */
    public static Scenes of(Chart.Deflections chart) {
        return new Scenes(chart.captions(), (k, _) -> lines(chart, chart.shape().apply(k)));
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
        return new Scene(drawing, UnitSystem.SI, Movement.cycle(moved, Optional.empty(), false));
    }
}
