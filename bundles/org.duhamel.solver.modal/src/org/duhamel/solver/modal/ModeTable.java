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
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Space;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/** The tables {@code modes} and {@code mass}. */
final class ModeTable {
    static final Unit EIGENVALUE = new Unit("1/s^2", 1);

    private final MechanicalSystem system;
    private final Modes modes;
    private final ShapeSet shapes;
    private final Damping inherent;
    private final double[] free;

    ModeTable(MechanicalSystem system, Modes modes, ShapeSet shapes, Damping inherent) {
        this.system = system;
        this.modes = modes;
        this.shapes = shapes;
        this.inherent = inherent;
        free = modes.isComplete()
                ? system.space().directions().stream()
                        .map(modes::participation)
                        .mapToDouble(factors -> Vectors.dot(factors, factors))
                        .toArray()
                : system.freeMasses();
    }

    private Unit massUnit(Direction direction) {
        return system.units().unit(direction.force().over(direction.motion().differentiated(2)));
    }

    Table modes() {
        int count = modes.count();
        double[] damping = modes.damping(inherent).diagonal();
        Table.Builder table = Table.named("modes")
                .counter("mode", count)
                .numbers("eigenvalue", EIGENVALUE, modes.eigenvalues())
                .numbers("omega", Unit.RADIAN_PER_SECOND, count, modes::omega)
                .numbers("frequency", Unit.HERTZ, count, j -> modes.omega(j) / (2 * Math.PI))
                .numbers("period", Unit.SECOND, count, j -> 2 * Math.PI / modes.omega(j))
                .numbers(
                        "damping_ratio",
                        Unit.NONE,
                        count,
                        j -> inherent.lossFactor() / 2 + (damping[j] == 0 ? 0 : damping[j] / (2 * modes.omega(j))))
                .numbers("residual", Unit.NONE, modes.residuals());
        List<String> summary = new ArrayList<>(List.of("mode", "frequency", "period", "damping_ratio"));
        for (Direction direction : system.space().directions()) {
            double[] factors = modes.participation(direction);
            double whole = free[system.space().directions().indexOf(direction)];
            double[] ratios = Vectors.of(count, j -> whole > 0 ? factors[j] * factors[j] / whole : 0);
            double[] cumulative = ratios.clone();
            Arrays.parallelPrefix(cumulative, Double::sum);
            table.numbers(
                            "gamma_" + direction,
                            Unit.NONE,
                            count,
                            j -> factors[j] * system.units().size(direction.motion()) / shapes.scale(j))
                    .numbers("mass_" + direction, massUnit(direction), count, j -> factors[j] * factors[j])
                    .numbers("ratio_" + direction, Unit.NONE, ratios)
                    .numbers("cumulative_" + direction, Unit.NONE, cumulative);
            if (!direction.isRotation() && whole > 0) {
                summary.addAll(
                        system.space() == Space.LINE
                                ? List.of("ratio_ux", "cumulative_ux")
                                : List.of("ratio_" + direction));
            }
        }
        return table.summarised(summary);
    }

    /** Mass on supports moves with the base and is in no mode, so the ratios leave it out. */
    Table masses() {
        List<Direction> directions = system.space().directions();
        double[] total = directions.stream().mapToDouble(system::totalMass).toArray();
        Function<IntToDoubleFunction, double[]> shown = mass ->
                Vectors.of(total.length, d -> massUnit(directions.get(d)).convert(mass.applyAsDouble(d)));
        return Table.named("mass")
                .texts("direction", system.space().words())
                .texts(
                        "unit",
                        directions.stream()
                                .map(direction -> massUnit(direction).symbol())
                                .toList())
                .inRowUnit("total", shown.apply(d -> total[d]))
                .inRowUnit("free", shown.apply(d -> free[d]))
                .inRowUnit(
                        "on_supports", shown.apply(d -> total[d] - free[d] > 1e-9 * total[d] ? total[d] - free[d] : 0))
                .summarised();
    }
}
