package org.duhamel.model.value;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.duhamel.model.problem.Wording;

/**
 * A reference to something declared, such as {@code F[2].ux.velocity} or {@code B.moment(0.5)}. Evaluation only works
 * out its numbers. Whoever takes the value knows what it may refer to.
 *
 * @param name the declared name, with its indices
 */
public record Symbol(String name, List<Step> steps) {
    /** {@code .field}, with the values that follow it in square or round brackets. */
    public record Step(String field, List<Value> arguments) {}

    public Symbol(String name) {
        this(name, List.of());
    }

    public Symbol then(String field) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(new Step(field, List.of()));
        return new Symbol(name, longer);
    }

    /** This symbol with values in brackets after its last field. */
    public Symbol given(List<Value> arguments) {
        List<Step> changed = new ArrayList<>(steps);
        changed.add(new Step(changed.removeLast().field(), arguments));
        return new Symbol(name, changed);
    }

    /** The name without its indices. */
    public String stem() {
        int bracket = name.indexOf('[');
        return bracket < 0 ? name : name.substring(0, bracket);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(name);
        for (Step step : steps) {
            text.append('.').append(step.field);
            if (!step.arguments.isEmpty()) {
                text.append(step.arguments.stream()
                        .map(value ->
                                value instanceof Quantity number ? Wording.number(number.value()) : value.describe())
                        .collect(Collectors.joining(",", "(", ")")));
            }
        }
        return text.toString();
    }
}
