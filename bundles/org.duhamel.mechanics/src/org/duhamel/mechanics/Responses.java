package org.duhamel.mechanics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.duhamel.mechanics.internal.Bar;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.Part;
import org.duhamel.mechanics.internal.ResponseRows;
import org.duhamel.mechanics.internal.Row;
import org.duhamel.model.core.Output;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Vectors;

/** Reads what the user wants reported. */
public final class Responses {
    /** The most responses that a history reports when none is named. */
    private static final int MOST_BY_DEFAULT = 200;

    private final Frame frame;
    private final Expansion expansion;
    private final ToDoubleFunction<Row> offset;
    private final Deque<String> reading = new ArrayDeque<>();
    private final Map<String, Row> outputs = new HashMap<>();

    Responses(Frame frame, ToDoubleFunction<Row> offset) {
        this.frame = frame;
        this.offset = offset;
        expansion = frame.structure().expansion();
    }

    /**
     * The words that can go on a response.
     *
     * @param owner the keyword that declares its first name, or {@code base}
     * @param given how many names it has so far
     */
    public static List<String> fields(String owner, int given, Space space) {
        return given > 1
                ? ResponseRows.suffixes()
                : switch (owner) {
                    case "node", "base" -> space.words();
                    case "spring", "dashpot" -> List.of("force", "deformation");
                    case "beam", "truss" -> Bar.fields("truss".equals(owner), space);
                    case "matrices" ->
                        Stream.concat(ResponseRows.suffixes().stream(), Stream.of("force", "deformation"))
                                .toList();
                    default -> List.of();
                };
    }

    /** One {@code output} declaration. */
    public Response declared(Instance<Output> output) {
        return named(output, output.place());
    }

    /** Every {@code output} of the model. */
    public List<Response> declared() {
        return expansion.all(Output.class).stream().map(this::declared).toList();
    }

    /** The responses in a list. A family of outputs, or a block of matrices, may be named as a whole. */
    public List<Response> listed(Argument list) {
        Map<String, Response> responses = new LinkedHashMap<>();
        for (Argument item : list.someItems()) {
            for (Response response : expand(item)) {
                responses.putIfAbsent(response.label(), response);
            }
        }
        return List.copyOf(responses.values());
    }

    private List<Response> expand(Argument item) {
        Optional<Symbol> alone =
                item.value() instanceof Combination combination ? combination.alone() : Optional.empty();
        if (alone.isPresent() && alone.get().steps().isEmpty()) {
            String name = alone.get().name();
            Optional<Instance<?>> found = expansion.find(Family.PART, name);
            if (found.isPresent() && found.get().declaration() instanceof Output) {
                return List.of(named(found.get(), item.place()));
            }
            if (found.isPresent()
                    && found.get().declaration() instanceof PartDeclaration part
                    && "matrices".equals(part.getKeyword())) {
                return displacements(frame.structure().dofs(alone.get(), item.place()));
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
        return List.of(response(item.label(), combine(item)));
    }

    /** The displacement of each degree of freedom that was declared and can move. */
    public List<Response> displacements() {
        return displacements(Vectors.indices(frame.structure().declaredDofCount(), frame::moves));
    }

    /** As {@link #displacements()}, but in a large model only those of the last nodes declared. */
    public List<Response> someDisplacements(Problems problems, Place place) {
        int[] all = Vectors.indices(frame.structure().declaredDofCount(), frame::moves);
        if (all.length <= MOST_BY_DEFAULT) {
            return displacements(all);
        }
        int[] last = Arrays.copyOfRange(all, all.length - 12, all.length);
        problems.note(
                place,
                Code.KEY,
                "No output is named, so only the last " + last.length + " of "
                        + Wording.count(all.length, "displacement")
                        + " are reported. Name those that you want in 'outputs'.");
        return displacements(last);
    }

    private List<Response> displacements(int[] dofs) {
        return Arrays.stream(dofs)
                .mapToObj(dof -> response(frame.structure().dof(dof).label(), frame.displacement(dof)))
                .toList();
    }

    /** The forces in all springs and members, and the reactions. */
    public List<Response> forces() {
        return forces(true);
    }

    /** The same, for one state of rest alone, which is quicker. */
    public List<Response> forces(Equilibrium state) {
        return forces(state.spinsUp());
    }

    private List<Response> forces(boolean moving) {
        List<Response> forces = new ArrayList<>();
        for (Part part : frame.structure().parts()) {
            part.forces(frame, moving, (label, row) -> forces.add(response(label, row)));
        }
        for (int dof : Vectors.indices(
                frame.structure().dofCount(), i -> frame.structure().isFixed(i) && frame.isTouched(i))) {
            forces.add(response(frame.structure().dof(dof).label() + ".reaction", frame.reaction(dof, moving)));
        }
        return forces;
    }

    Response response(String label, Row row) {
        UnitSystem units = expansion.units();
        return new Response(
                label,
                row.angular() ? units.angular(row.dimension()) : units.unit(row.dimension()),
                row,
                frame,
                offset.applyAsDouble(row));
    }

    private Response named(Instance<?> output, Place use) {
        Row row = outputRow(output, use);
        String symbol = ((Output) output.declaration()).getUnit();
        if (symbol == null) {
            return response(output.name(), row);
        }
        try {
            Quantity unit = expansion.units().parse(symbol);
            if (!unit.dimension().equals(row.dimension())) {
                throw output.place()
                        .error(
                                Code.DIMENSION,
                                "'" + output.name() + "' is " + row.dimension().describe()
                                        + ", but " + symbol + " is " + unit.describe() + ". Use a unit such as "
                                        + expansion
                                                .units()
                                                .unit(row.dimension())
                                                .symbol() + ".");
            }
            double size = unit.value() * (row.angular() && unit.turns().countsCycles() ? 2 * Math.PI : 1);
            return new Response(output.name(), new Unit(symbol, size), row, frame, offset.applyAsDouble(row));
        } catch (UnitException e) {
            throw output.place().error(Code.UNIT, "", e.advice());
        }
    }

    private Row outputRow(Instance<?> output, Place use) {
        Row known = outputs.get(output.name());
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
            Row row = combine(
                    expansion.argument(output.name(), ((Output) output.declaration()).getValue(), output.scope()));
            outputs.put(output.name(), row);
            return row;
        } finally {
            reading.removeLast();
        }
    }

    private Row combine(Argument argument) {
        Row sum = null;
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
            Row row = row(symbol, argument.place()).times(term.factor());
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

    private Row row(Symbol symbol, Place place) {
        Optional<Instance<?>> found = expansion.find(Family.PART, symbol.name());
        if (found.isPresent() && found.get().declaration() instanceof Output) {
            if (!symbol.steps().isEmpty()) {
                throw place.error(
                        Code.NAME,
                        "'" + symbol.name() + "' is an output, and has no part '"
                                + symbol.steps().getFirst().field() + "'. Declare another output for that.");
            }
            return outputRow(found.get(), place);
        }
        return new ResponseRows(frame, place).of(symbol);
    }
}
