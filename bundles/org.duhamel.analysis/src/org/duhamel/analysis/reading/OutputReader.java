package org.duhamel.analysis.reading;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Response;
import org.duhamel.mechanics.Responses;
import org.duhamel.mechanics.assembly.DomainIndex;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.model.core.Output;
import org.duhamel.model.domain.Matrices;
import org.duhamel.model.domain.Named;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitException;

/** Evaluates what the user wants reported. */
public final class OutputReader {
    private final Expansion expansion;
    private final DomainIndex index;
    private final MechanicalSystem system;
    private final Responses responses;
    private final Deque<String> reading = new ArrayDeque<>();
    private final Map<String, ResponseRow> outputs = new HashMap<>();

    public OutputReader(Expansion expansion, DomainIndex index, MechanicalSystem system, Responses responses) {
        this.expansion = expansion;
        this.index = index;
        this.system = system;
        this.responses = responses;
    }

    /** One {@code output} declaration. */
    public Response declared(Instance<Output> output) {
        if (index.find(output.name()).isPresent()) {
            throw DomainCheck.taken(output);
        }
        return named(output, output.place());
    }

    /** Every {@code output} of the model. */
    public List<Response> declared() {
        return expansion.all(Output.class).stream().map(this::declared).toList();
    }

    /** The responses in a list. A family of outputs, or a block of matrices, may be named as a whole. */
    public List<Response> listed(Argument list) {
        Map<String, Response> listed = new LinkedHashMap<>();
        list.someItems()
                .forEach(item -> expand(item).forEach(response -> listed.putIfAbsent(response.label(), response)));
        return List.copyOf(listed.values());
    }

    private Optional<Instance<?>> output(String name) {
        return expansion.find(Family.PART, name).filter(found -> found.declaration() instanceof Output);
    }

    private List<Response> expand(Argument item) {
        Optional<Symbol> alone =
                item.value() instanceof Combination combination ? combination.alone() : Optional.empty();
        if (alone.isPresent() && alone.get().steps().isEmpty()) {
            String name = alone.get().name();
            if (output(name).isPresent()) {
                return List.of(named(output(name).orElseThrow(), item.place()));
            }
            Optional<Named> found = index.find(name);
            if (found.filter(Matrices.class::isInstance).isPresent()) {
                return responses.displacements(system.kinematics().dofs(item));
            }
            List<Response> family = found.isPresent()
                    ? List.of()
                    : expansion.all(Output.class).stream()
                            .filter(output -> output.declaration().getName().equals(name))
                            .map(this::declared)
                            .toList();
            if (!family.isEmpty()) {
                return family;
            }
        }
        return List.of(responses.response(item.label(), combine(item)));
    }

    private Response named(Instance<?> output, Place use) {
        ResponseRow row = outputRow(output, use);
        String symbol = ((Output) output.declaration()).getUnit();
        if (symbol == null) {
            return responses.response(output.name(), row);
        }
        try {
            Quantity unit = expansion.units().parse(symbol);
            if (!unit.dimension().equals(row.dimension())) {
                throw output.place()
                        .error(
                                Code.DIMENSION,
                                "'" + output.name() + "' is " + row.dimension().describe() + ", but " + symbol + " is "
                                        + unit.describe() + ". Use a unit such as "
                                        + expansion
                                                .units()
                                                .unit(row.dimension())
                                                .symbol() + ".");
            }
            double size = unit.value() * (row.angular() && unit.turns().countsCycles() ? 2 * Math.PI : 1);
            return responses.response(output.name(), new Unit(symbol, size), row);
        } catch (UnitException e) {
            throw output.place().error(Code.UNIT, "", e.advice());
        }
    }

    private ResponseRow outputRow(Instance<?> output, Place use) {
        ResponseRow known = outputs.get(output.name());
        if (known != null) {
            return known;
        }
        if (reading.contains(output.name())) {
            throw use.error(
                    Code.NAME,
                    "'" + output.name() + "' is defined in terms of itself. Build it from responses such as A.ux.");
        }
        if (reading.size() >= Limits.NESTING) {
            throw use.error(
                    Code.LIMIT,
                    "Outputs refer to one another beyond the limit of " + Limits.NESTING
                            + " levels. Declare each one after those that it uses.");
        }
        reading.add(output.name());
        try {
            ResponseRow row = combine(
                    expansion.argument(output.name(), ((Output) output.declaration()).getValue(), output.scope()));
            outputs.put(output.name(), row);
            return row;
        } finally {
            reading.removeLast();
        }
    }

    private ResponseRow combine(Argument argument) {
        ResponseRow sum = null;
        for (Combination.Term term : argument.terms()) {
            if (term.symbol().isEmpty() && term.factor().value() == 0) {
                continue;
            }
            Symbol symbol = term.symbol()
                    .orElseThrow(
                            () -> argument.error(
                                    Code.VALUE,
                                    argument.place().quote()
                                            + " holds a constant. An output is a sum of multiples of responses, such as A.ux - B.ux."));
            ResponseRow row = row(symbol, argument.place()).times(term.factor());
            if (sum != null && !sum.dimension().equals(row.dimension())) {
                throw argument.mismatch(
                        argument.place().quote() + " adds " + row.dimension().describe() + " to "
                                + sum.dimension().describe() + ". Give the factors units, as in 3 m * A.rz.");
            }
            sum = sum == null ? row : sum.plus(row);
        }
        if (sum == null) {
            throw argument.needs("a response such as A.ux");
        }
        return sum;
    }

    private ResponseRow row(Symbol symbol, Place place) {
        Optional<Instance<?>> found = output(symbol.name());
        if (found.isPresent() && !symbol.steps().isEmpty()) {
            throw place.error(
                    Code.NAME,
                    "'" + symbol.name() + "' is an output, and has no part '"
                            + symbol.steps().getFirst().field() + "'. Declare another output for that.");
        }
        return found.isPresent()
                ? outputRow(found.get(), place)
                : responses.row(symbol, index, place, expansion.problems());
    }
}
