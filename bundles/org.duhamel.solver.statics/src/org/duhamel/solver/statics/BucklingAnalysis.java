package org.duhamel.solver.statics;

import java.util.List;
import java.util.function.IntFunction;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.ShapeSet;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Equilibrium;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Validity;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.eigen.Buckling;

/** The multiples λ of a load at which the stiffness K − λ·G vanishes for some shape. */
public final class BucklingAnalysis implements Analysis {
    @Override
    public Computation prepare(AnalysisContext context) {
        MechanicalSystem system = context.system();
        Loading loading = context.load("load");
        system.staticForce(loading);
        int count = context.arguments().get("count").integer();
        return progress -> {
            Equilibrium state = system.equilibrium(loading, progress.part(0, 0.2));
            Eigenpairs modes = solve(system, system.stability(state), count, progress.part(0.2, 1));
            if (modes.count() == 0) {
                context.warn(
                        Code.VALUE,
                        "No positive multiple of this load buckles the structure: it puts nothing that can deflect in "
                                + "compression. Check its sign, and give a single beam 'divisions'.");
            } else if (modes.count() < count && context.arguments().has("count")) {
                context.note(
                        Code.VALUE,
                        "'count' asks for " + count + ", but there " + (modes.count() == 1 ? "is" : "are") + " only "
                                + Wording.count(modes.count(), "buckling mode") + ". All are given.");
            }
            context.evidence().givesBuckling(state, modes);
            warnOfTwisting(context, state, modes.count() == 0 ? Double.POSITIVE_INFINITY : modes.values()[0]);
            ShapeSet shapes = new ShapeSet(system, modes.vectors()).withLargestOne();
            IntFunction<String> caption =
                    mode -> "Mode " + (mode + 1) + ": factor " + Wording.number(modes.values()[mode], 4);
            Table factors = Table.named("modes")
                    .counter("mode", modes.count())
                    .numbers("factor", Unit.NONE, modes.values())
                    .summarised();
            String fact = modes.count() == 0
                    ? "The load does not buckle the structure."
                    : "It buckles at " + Wording.number(modes.values()[0]) + " times the load.";
            return new Result(
                    List.of(fact),
                    List.of(factors, shapes.table("mode")),
                    shapes.charts("Buckled shapes", "shape", caption),
                    shapes.motions("Buckled shapes", caption));
        };
    }

    private static void warnOfTwisting(AnalysisContext context, Equilibrium state, double lowest) {
        Problems problems = context.arguments().problems();
        new Validity(context.system())
                .firstTwist(state)
                .filter(twist -> twist.factor() < lowest)
                .ifPresent(
                        twist -> problems.warn(
                                twist.place(),
                                Code.ACCURACY,
                                "'" + twist.beam() + "' could twist before the structure buckles as '"
                                        + context.arguments().name()
                                        + "' finds: by a low estimate, at " + Wording.number(twist.factor(), 2)
                                        + " times the load. Torsional and lateral-torsional buckling are not among the modes. Check them separately, or brace the beam."));
    }

    private static Eigenpairs solve(MechanicalSystem system, SparseMatrix softening, int count, Progress progress) {
        int[] live = Vectors.indices(system.size(), i -> !system.stiffness().isEmptyRow(i) || !softening.isEmptyRow(i));
        int[] nodeOf = system.pencil().nodeOf();
        try {
            Eigenpairs found = Buckling.lowest(
                    system.stiffness().select(live, live),
                    softening.select(live, live),
                    Vectors.select(nodeOf, live),
                    Math.min(count, live.length),
                    progress);
            Matrix whole = new Matrix(system.size(), found.count());
            whole.setRows(live, found.vectors());
            return new Eigenpairs(found.values(), whole);
        } catch (SingularException e) {
            throw system.explain(new SingularException(live[e.coordinate()], e.negative()), "nothing resists");
        }
    }
}
