package org.duhamel.analysis.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Equilibrium;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Space;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** Deflected shapes, such as modes, as a table and a chart in the model's units. */
public final class ShapeSet {
    private static final int PROFILES_PER_CHART = 5;
    private static final int MOST_PROFILES = 50;

    private final MechanicalSystem system;
    private final Matrix vectors;
    private final int[] rows;
    private final double[] unitSizes;
    private final double[] scales;

    /** By shape, its largest entry in the model's units, before it is scaled. */
    private final double[] peaks;

    /** @param vectors a column of coordinates for each shape. They are shown as they are until they are scaled. */
    public ShapeSet(MechanicalSystem system, Matrix vectors) {
        this.system = system;
        this.vectors = vectors;
        int[] moving = system.kinematics().moving();
        rows = moving;
        unitSizes = Vectors.of(
                moving.length,
                i -> system.units()
                        .size(system.kinematics().dof(moving[i]).direction().motion()));
        scales = Vectors.of(vectors.columns(), _ -> 1);
        peaks = new double[scales.length];
        Parallel.forEach(peaks.length, Progress.NONE, (shape, _) -> {
            double[] shown = shown(shape);
            peaks[shape] = shown[Vectors.indexOfLargest(shown)];
        });
    }

    /** The factor from a vector in SI to the shape that is shown, before the change of units. */
    public double scale(int shape) {
        return scales[shape];
    }

    private double[] shown(int shape) {
        double[] all = system.kinematics().expand(vectors.column(shape));
        double[] shown = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            shown[i] = all[rows[i]] * scales[shape] / unitSizes[i] + 0.0;
        }
        return shown;
    }

    private double largest(int shape) {
        return scales[shape] * peaks[shape];
    }

    /** Multiplies every shape by a factor, with the sign that makes its largest entry positive. */
    public ShapeSet scaledBy(double factor) {
        Arrays.setAll(scales, shape -> scales[shape] * Math.copySign(factor, largest(shape)));
        return this;
    }

    /** Makes the largest entry of every shape one. */
    public ShapeSet withLargestOne() {
        Arrays.setAll(scales, shape -> scales[shape] / largest(shape));
        return this;
    }

    /**
     * Makes the entry of a degree of freedom one. A shape in which it stands still gets a largest entry of one.
     *
     * @return those shapes, counted from 0
     */
    public int[] normaliseAt(int dof) {
        withLargestOne();
        int row = Arrays.binarySearch(rows, dof);
        double[] there = Vectors.of(scales.length, shape -> row < 0 ? 0 : shown(shape)[row]);
        Arrays.setAll(scales, shape -> Math.abs(there[shape]) > 1e-9 ? scales[shape] / there[shape] : scales[shape]);
        return Vectors.indices(scales.length, shape -> !(Math.abs(there[shape]) > 1e-9));
    }

    /** The table {@code shapes}, with the columns {@code dof} and {@code prefix_1} onwards. */
    public Table table(String prefix) {
        Table.Builder table = Table.named("shapes").texts("dof", labels(rows));
        for (int shape = 0; shape < scales.length; shape++) {
            double[] shown = shown(shape);
            double noise = 1e-12 * Math.abs(largest(shape));
            for (int i = 0; i < shown.length; i++) {
                shown[i] = Math.abs(shown[i]) < noise ? 0 : shown[i];
            }
            table.numbers(prefix + "_" + (shape + 1), Unit.NONE, shown);
        }
        return table.build();
    }

    private List<String> labels(int[] dofs) {
        return Arrays.stream(dofs)
                .mapToObj(dof -> system.kinematics().dof(dof).label())
                .toList();
    }

    /** The shapes, for a view to animate. */
    public List<Motion> motions(String title, IntFunction<String> caption) {
        Motion motion = new Motion.Shapes(title, Lists.of(scales.length, caption), this::whole, Optional.empty());
        return scales.length == 0 ? List.of() : List.of(motion);
    }

    private double[] whole(int shape) {
        return system.kinematics().expand(Vectors.scaled(scales[shape], vectors.column(shape)));
    }

    /** @param valueTitle what the numbers of a shape mean, for the axis of a line model's chart */
    public List<Chart> charts(String title, String valueTitle, IntFunction<String> caption) {
        int count = scales.length;
        if (count == 0) {
            return List.of();
        }
        if (system.space() != Space.LINE) {
            return List.of(deflections(system, motions(title, caption).getFirst()));
        }
        List<Chart> charts = new ArrayList<>();
        for (int first = 0; first < Math.min(count, MOST_PROFILES); first += PROFILES_PER_CHART) {
            int end = Math.min(count, first + PROFILES_PER_CHART);
            charts.add(profile(
                    system,
                    count <= PROFILES_PER_CHART ? title : title + " " + (first + 1) + " to " + end,
                    valueTitle,
                    IntStream.range(first, end).mapToObj(caption).toList(),
                    IntStream.range(first, end).mapToObj(this::whole).toList()));
        }
        return charts;
    }

    /** A chart of a state of rest, in which loaded members sag between their nodes. */
    public static Chart chart(MechanicalSystem system, String title, Equilibrium state) {
        return system.space() == Space.LINE
                ? chart(system, title, state.displacements())
                : deflections(system, new Motion.Rest(title, state));
    }

    /** A chart of one deflection, given for every degree of freedom. */
    public static Chart chart(MechanicalSystem system, String title, double[] displacements) {
        String valueTitle = "displacement [" + system.units().length().symbol() + "]";
        return system.space() == Space.LINE
                ? profile(system, title, valueTitle, List.of(title), List.of(displacements))
                : deflections(system, new Motion.Shapes(title, List.of(title), _ -> displacements, Optional.empty()));
    }

    private static Chart deflections(MechanicalSystem system, Motion motion) {
        return new Chart.Deflections(
                motion.title(),
                system.space().axes(),
                motion instanceof Motion.Shapes shapes ? shapes.captions() : List.of(motion.title()),
                new TracedShapes(system, motion),
                system.kinematics().supports());
    }

    private static Chart profile(
            MechanicalSystem system, String title, String valueTitle, List<String> names, List<double[]> shapes) {
        int stations = shapes.getFirst().length;
        double[] places = Vectors.of(stations, i -> i);
        Unit unit = system.units().length();
        List<String> labels =
                Lists.of(stations, dof -> system.kinematics().dof(dof).label());
        List<Chart.Series> series =
                Lists.of(shapes.size(), k -> new Chart.Series(names.get(k), unit.convert(shapes.get(k)), places, true));
        return new Chart.Profile(title, labels, valueTitle, series);
    }
}
