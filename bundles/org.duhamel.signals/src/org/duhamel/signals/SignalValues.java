package org.duhamel.signals;

import java.util.List;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Turns;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.TimeGrid;

/**
 * The values of a signal in SI, with the dimension that they share. Bare ones beside others are in the model's units.
 */
public record SignalValues(double[] values, Quantity typical) {
    public Dimension dimension() {
        return typical.dimension();
    }

    public static SignalValues of(Argument argument) {
        List<Argument> items = argument.someItems();
        Dimension dimension = items.stream()
                .map(item -> item.quantity().dimension())
                .filter(found -> !found.isNone())
                .findFirst()
                .orElse(Dimension.NONE);
        // Where some count cycles, those in radians are brought to that count.
        Turns turns = items.stream()
                .map(item -> item.quantity().turns())
                .filter(found -> found.looseCycles() == 1)
                .findFirst()
                .orElse(Turns.NONE);
        double[] values = Vectors.of(items, item -> {
            boolean radians = turns.countsCycles() && item.quantity().turns().countsRadians();
            return item.number(dimension) / (radians ? 2 * Math.PI : 1);
        });
        return new SignalValues(values, new Quantity(1, dimension, turns));
    }

    /** The samples that a step and a duration make, within the limit. */
    static TimeGrid grid(Argument step, double duration) {
        TimeGrid grid = new TimeGrid(step.number(), duration);
        if (grid.count() > Limits.SAMPLES) {
            throw step.error(
                    Code.LIMIT,
                    "This step gives more than the limit of " + Wording.count(Limits.SAMPLES, "sample")
                            + ". Use a longer step or a shorter duration.");
        }
        if (grid.count() < 2) {
            throw step.error(Code.VALUE, "This step is longer than the signal's duration. Use a shorter one.");
        }
        return grid;
    }
}
