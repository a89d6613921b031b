package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.ShapeSet;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/**
 * Rayleigh's estimate of the fundamental frequency. The structure is deflected by a trial load, and its peak strain and
 * kinetic energies are equated: ω² = uᵀ·K·u / uᵀ·M·u. The inertia forces M·u are the next load.
 */
public final class RayleighMethod implements Analysis {
    private static final int MOST_ITERATIONS = 1000;

    @Override
    public Computation prepare(AnalysisContext context) {
        MechanicalSystem system = context.system();
        system.requireMass(context.arguments().place());
        double[] trial = system.staticForce(context.load("load"));
        Argument iterations = context.arguments().get("iterations");
        int count = iterations.integer();
        if (count > MOST_ITERATIONS) {
            throw iterations.error(
                    Code.LIMIT, "The limit is " + MOST_ITERATIONS + " iterations, and a few are enough. Use fewer.");
        }
        Optional<TrialShapeResponse> response = TrialShapeResponse.of(context);
        return progress -> {
            Matrix deflections = new Matrix(system.size(), count);
            double[] omegas = new double[count];
            double[] load = trial;
            for (int i = 0; i < count; i++) {
                progress.at(0.5 * i / count);
                double[] u = system.deflections(Matrix.ofColumn(load), progress.part(0, 0))
                        .data();
                double[] inertia = system.mass().times(u);
                double kinetic = Vectors.dot(u, inertia);
                if (!(kinetic > 0)) {
                    Argument key = context.arguments().get("load");
                    throw key.error(
                            Code.VALUE, "This trial load moves no mass. Load the masses in the direction of interest.");
                }
                omegas[i] = Math.sqrt(Vectors.dot(u, load) / kinetic);
                deflections.setColumn(i, u);
                load = Vectors.scaled(1 / Math.sqrt(kinetic), inertia);
            }
            // The table itself says how far each estimate is from the first mode, which is all that is taken of the
            // modes.
            if (response.isEmpty()) {
                context.evidence().found(SelfCheck.MODES, 0);
            }
            double exact = system.lowestModes(1, progress.part(0.5, 0.6)).omega(0);
            Result estimates = result(context, omegas, deflections, exact);
            return response.map(wanted -> wanted.addTo(
                            estimates, deflections.column(count - 1), omegas[count - 1], progress.part(0.6, 1)))
                    .orElse(estimates);
        };
    }

    private static Result result(AnalysisContext context, double[] omegas, Matrix deflections, double exact) {
        int count = omegas.length;
        double excess = omegas[count - 1] / exact - 1;
        if (count > 1 && excess > 0.01 && omegas[count - 2] / omegas[count - 1] - 1 < 0.02 * excess) {
            context.warn(
                    Code.ACCURACY,
                    "The estimates settle above the lowest frequency, so the trial load hardly moves the first mode. "
                            + "Choose a load that deflects the structure as that mode does.");
        }
        Table table = Table.named("iterations")
                .counter("iteration", count)
                .numbers("omega", Unit.RADIAN_PER_SECOND, omegas)
                .numbers("frequency", Unit.HERTZ, count, i -> omegas[i] / (2 * Math.PI))
                .numbers("exact_omega", Unit.RADIAN_PER_SECOND, count, _ -> exact)
                .numbers("error", Unit.NONE, count, i -> Magnitudes.denoised(omegas[i] / exact - 1, 1e-3))
                .summarised();
        ShapeSet shapes = new ShapeSet(context.system(), deflections).withLargestOne();
        double[] steps = table.numbers("iteration");
        List<Chart> charts = new ArrayList<>(List.of(new Chart.Curves(
                "Estimates",
                Chart.Axis.of(table.column("iteration")),
                Chart.Axis.of(table.column("omega")),
                List.of(
                        new Chart.Series("Rayleigh's estimate", steps, omegas, false),
                        new Chart.Series("eigenvalue solution", steps, table.numbers("exact_omega"), true)))));
        IntFunction<String> caption = i -> "Iteration " + (i + 1) + ": " + Unit.HERTZ.format(omegas[i] / (2 * Math.PI));
        charts.addAll(shapes.charts("Trial shapes", "shape", caption));
        return new Result(
                List.of("The last estimate is " + Unit.HERTZ.format(omegas[count - 1] / (2 * Math.PI))
                        + ", and the eigenvalue solution " + Unit.HERTZ.format(exact / (2 * Math.PI)) + "."),
                List.of(table, shapes.table("iteration")),
                charts,
                shapes.motions("Trial shapes", caption));
    }
}
