package org.duhamel.analysis;

import java.util.List;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Resistance;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/** Applies a load and takes it off again, by Newton's method. It gives the first coordinate after each. */
public final class NewtonAnalysis implements Analysis {
    @Override
    public Computation prepare(AnalysisContext context) {
        MechanicalSystem system = context.system();
        double[] load = system.staticForce(context.load("load"));
        Resistance resistance = context.resistance();
        return _ -> {
            double[] x = new double[system.size()];
            double[] reached = new double[2];
            for (int stage = 0; stage < 2; stage++) {
                for (int step = 1; step <= 10; step++) {
                    for (int pass = 0; pass < 30; pass++) {
                        Resistance.Trial trial = resistance.trial(x);
                        double[] residual = Vectors.scaled(stage == 0 ? step / 10.0 : 1 - step / 10.0, load);
                        Vectors.addTo(residual, -1, trial.force());
                        // The first pass takes the elastic stiffness, since a spring that has yielded may unload.
                        Vectors.addTo(
                                x,
                                1,
                                system.solver(pass == 0 ? system.stiffness() : trial.tangent())
                                        .apply(residual));
                    }
                    resistance.commit();
                }
                reached[stage] = x[0];
            }
            return new Result(
                    List.of(),
                    List.of(Table.named("path").numbers("x", Unit.NONE, reached).build()),
                    List.of());
        };
    }
}
