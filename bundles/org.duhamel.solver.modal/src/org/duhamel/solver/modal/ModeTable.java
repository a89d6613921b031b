package org.duhamel.solver.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.duhamel.analysis.result.ShapeSet;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Space;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/** The tables {@code modes} and {@code mass}. */
final class ModeTable {
    static final Unit EIGENVALUE = new Unit("1/s^2", 1);

    private final MechanicalSystem system;
    private final Modes modes;
    private final ShapeSet shapes;
    private final Damping inherent;
    private final double[] free;

    /** The mass that can move, for each pair of directions. */
    private final Matrix freeMasses;

    /** A row per mode and a column per direction. */
    private final Matrix participation;

    ModeTable(MechanicalSystem system, Modes modes, ShapeSet shapes, Damping inherent) {
        this.system = system;
        this.modes = modes;
        this.shapes = shapes;
        this.inherent = inherent;
        participation = Matrix.ofColumns(modes.count(), Lists.map(system.space().directions(), this::participation));
        freeMasses = modes.isComplete() ? participation.transposeTimes(participation) : system.freeMassMatrix();
        free = freeMasses.diagonal();
    }

    private double[] participation(Direction direction) {
        double scale = Math.sqrt(system.totalMass(direction));
        return Vectors.map(modes.participation(direction), factor -> Magnitudes.denoised(factor, scale));
    }

    private Unit massUnit(Direction direction) {
        return system.units().unit(direction.force().over(direction.motion().differentiated(2)));
    }

    Table modes() {
        int count = modes.count();
        double[] damping = modes.damping(inherent).diagonal();
        double[] dampingRatios = Vectors.of(
                count, j -> inherent.lossFactor() / 2 + (damping[j] == 0 ? 0 : damping[j] / (2 * modes.omega(j))));
        Table.Builder table = Table.named("modes")
                .counter("mode", count)
                .numbers("eigenvalue", EIGENVALUE, modes.eigenvalues())
                .numbers("omega", Unit.RADIAN_PER_SECOND, count, modes::omega)
                .numbers("frequency", Unit.HERTZ, count, j -> modes.omega(j) / (2 * Math.PI))
                .numbers("period", Unit.SECOND, count, j -> 2 * Math.PI / modes.omega(j))
                .numbers("damping_ratio", Unit.NONE, dampingRatios)
                .numbers("residual", Unit.NONE, modes.residuals());
        List<String> summary = new ArrayList<>(List.of("mode", "frequency", "period", "damping_ratio"));
        for (Direction direction : system.space().directions()) {
            double[] factors = participation.column(system.space().directions().indexOf(direction));
            double whole = free[system.space().directions().indexOf(direction)];
            double[] ratios = Vectors.of(count, j -> whole > 0 ? factors[j] * factors[j] / whole : 0);

            double[] gammas =
                    Vectors.of(count, j -> factors[j] * system.units().size(direction.motion()) / shapes.scale(j));
            table.numbers("gamma_" + direction, Unit.NONE, gammas)
                    .numbers("mass_" + direction, massUnit(direction), count, j -> factors[j] * factors[j])
                    .numbers("ratio_" + direction, Unit.NONE, ratios)
                    .numbers("cumulative_" + direction, Unit.NONE, cumulative(ratios));
            if (!direction.isRotation() && whole > 0) {
                summary.addAll(
                        system.space() == Space.LINE
                                ? List.of("ratio_ux", "cumulative_ux")
                                : List.of("ratio_" + direction));
            }
        }
        for (Direction turn : system.space().directions().stream()
                .filter(Direction::isRotation)
                .toList()) {
            double[] ratios = ratiosAboutCentre(turn);
            table.numbers("ratio_" + turn + "_centre", Unit.NONE, ratios)
                    .numbers("cumulative_" + turn + "_centre", Unit.NONE, cumulative(ratios));
            if (system.space() == Space.SPACE && turn == Direction.RZ && Vectors.maxAbs(ratios) > 0) {
                summary.add("ratio_rz_centre");
            }
        }
        return table.summarised(summary);
    }

    private static double[] cumulative(double[] ratios) {
        double[] sums = ratios.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return sums;
    }

    /** A turn about the centre of the free mass is the turn about the origin, less the translation of that centre. */
    private double[] ratiosAboutCentre(Direction turn) {
        int own = system.space().directions().indexOf(turn);
        int[] moving = Vectors.indices(system.space().axes(), d -> free[d] > 0);
        Matrix moments = freeMasses.select(moving, new int[] {own});
        Matrix scaling = Dense.orthonormalising(freeMasses.select(moving, moving), 1e-9);
        double[] shift = scaling.times(scaling.transposeTimes(moments)).data();
        double inertia = free[own] - Vectors.dot(shift, moments.data());
        double[] factors = participation.column(own);
        Vectors.addTo(factors, -1, participation.selectColumns(moving).times(shift));
        // Where all the mass is at one point, what is left of the inertia is rounding.
        return Vectors.of(
                factors.length,
                j -> inertia > (modes.isComplete() ? 1e-13 : 1e-10) * free[own]
                        ? Math.pow(Magnitudes.denoised(factors[j], Math.sqrt(free[own])), 2) / inertia
                        : 0);
    }

    /** Mass on supports moves with the base and is in no mode, so the ratios leave it out. */
    Table masses() {
        List<Direction> directions = system.space().directions();
        double[] total = Vectors.of(directions, system::totalMass);
        Function<IntToDoubleFunction, double[]> shown = mass ->
                Vectors.of(total.length, d -> massUnit(directions.get(d)).convert(mass.applyAsDouble(d)));
        List<String> units =
                Lists.map(directions, direction -> massUnit(direction).symbol());
        double[] held = shown.apply(d -> total[d] - free[d] > 1e-9 * total[d] ? total[d] - free[d] : 0);
        return Table.named("mass")
                .texts("direction", system.space().words())
                .texts("unit", units)
                .inRowUnit("total", shown.apply(d -> total[d]))
                .inRowUnit("free", shown.apply(d -> free[d]))
                .inRowUnit("on_supports", held)
                .summarised();
    }
}
