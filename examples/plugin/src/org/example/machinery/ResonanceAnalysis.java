package org.example.machinery;

import java.util.Arrays;
import java.util.List;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Modes;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Unit;

/** The margin of a mode is the least of |f / (n · speed) − 1| over the orders n. */
public final class ResonanceAnalysis implements Analysis {
    @Override
    public Computation prepare(AnalysisContext context) {
        Arguments keys = context.arguments();
        double speed = keys.get("speed").frequency();
        int orders = keys.get("orders").integer();
        int count = keys.get("count").integer();
        double wanted = keys.get("margin").number();
        context.system().requireMass(keys.place());

        return progress -> {
            Modes modes = context.system().lowestModes(count, progress);
            double[] hertz = new double[modes.count()];
            double[] nearest = new double[modes.count()];
            double[] margins = new double[modes.count()];
            for (int mode = 0; mode < modes.count(); mode++) {
                hertz[mode] = modes.omega(mode) / (2 * Math.PI);
                double ratio = hertz[mode] / speed;
                double below = Math.clamp(Math.floor(ratio), 1, orders);
                double above = Math.min(below + 1, orders);
                nearest[mode] = Math.abs(ratio / below - 1) <= Math.abs(ratio / above - 1) ? below : above;
                margins[mode] = Math.abs(ratio / nearest[mode] - 1);
            }
            long close =
                    Arrays.stream(margins).filter(margin -> margin < wanted).count();
            if (close > 0) {
                context.warn(
                        Code.ACCURACY, "A mode lies within the margin of a harmonic. Change a stiffness or a mass.");
            }
            Table table = Table.named("margins")
                    .counter("mode", modes.count())
                    .numbers("frequency", Unit.HERTZ, hertz)
                    .numbers("order", Unit.NONE, nearest)
                    .numbers("margin", Unit.NONE, margins)
                    .summarised();
            return new Result(
                    List.of(close + " of " + modes.count() + " modes lie within the margin."),
                    List.of(table),
                    List.of(Charts.against(table, "frequency", List.of("margin"), "Separation", false, false)));
        };
    }
}
