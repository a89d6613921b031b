package org.duhamel.mechanics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.Part;
import org.duhamel.mechanics.internal.Structure;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.core.LoadStatement;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.eval.Scope;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Combination;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;
import org.duhamel.model.value.Turns;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;

/** Reads the statements of one load. */
final class LoadReader {
    private static final List<String> RATES = List.of("displacement", "velocity", "acceleration");

    private final Frame frame;
    private final Structure structure;
    private final Expansion expansion;
    private final BiFunction<Symbol, Place, Signal> signals;
    private final Map<Loading.Timing, SparseMatrix.Builder> patterns = new LinkedHashMap<>();
    private final List<Loading.Initial> initials = new ArrayList<>();
    private final Set<Dimension> open = new HashSet<>();
    private boolean selfWeight;

    LoadReader(Frame frame, BiFunction<Symbol, Place, Signal> signals) {
        this.frame = frame;
        this.signals = signals;
        structure = frame.structure();
        expansion = structure.expansion();
    }

    Loading read(Instance<LoadDeclaration> load) {
        expansion.forEachAction(load, this::read);
        Map<Loading.Timing, SparseVector> built = new LinkedHashMap<>();
        patterns.forEach((timing, pattern) -> built.put(timing, pattern.build().row(0)));
        return new Loading(load.place(), built, initials, selfWeight, open);
    }

    private void read(LoadStatement action, Scope scope) {
        if (action.getTarget() == null) {
            selfWeight = true;
            Direction up = Direction.translation(structure.space().axes() - 1);
            add(Signal.CONSTANT, 0, -expansion.units().gravity(), frame.bodyForce(up));
            return;
        }
        String word = action.getKeyword();
        Argument target = expansion.argument(word, action.getTarget(), scope);
        Argument value = expansion.argument(word + " " + target.place().quote(), action.getValue(), scope);
        switch (word) {
            case "force" -> eachDof(target, value, 0, this::force);
            case "base" -> base(target, value);
            case "support" -> eachDof(target, value, 2, this::support);
            case "initial" -> eachDof(target, value, 1, this::initial);
            default -> onPart(action, target, value);
        }
    }

    /** One degree of freedom that a statement acts on, the time derivative that it gives, and the value. */
    private record Item(int dof, int order, Argument value, Place place) {}

    private void eachDof(Argument target, Argument value, int highestOrder, Consumer<Item> action) {
        Symbol symbol = target.symbol("a degree of freedom such as A.ux");
        List<Symbol.Step> steps = symbol.steps();
        boolean rated = !steps.isEmpty()
                && highestOrder > 0
                && (steps.size() > 1 || RATES.contains(steps.getLast().field()));
        int order = rated ? order(steps.getLast(), highestOrder, target) : 0;
        int[] dofs = structure.dofs(
                new Symbol(symbol.name(), steps.subList(0, steps.size() - (rated ? 1 : 0))), target.place());
        List<Argument> values = matching(value, dofs.length, symbol.name());
        for (int i = 0; i < dofs.length; i++) {
            action.accept(new Item(dofs[i], order, values.get(i), target.place()));
        }
    }

    private static List<Argument> matching(Argument value, int count, String name) {
        List<Argument> values = value.items();
        if (values.size() != count) {
            throw value.error(
                    Code.VALUE,
                    "'" + name + "' takes " + Wording.count(count, "value") + " here, but "
                            + value.place().quote() + " has " + values.size() + ". Give "
                            + (count == 1 ? "one." : "a list of " + count + "."));
        }
        return values;
    }

    private static int order(Symbol.Step step, int highest, Argument target) {
        List<String> allowed = RATES.subList(0, highest + 1);
        if (!allowed.contains(step.field())) {
            throw target.error(
                    Code.NAME, "'" + step.field() + "' cannot be given here. ", Advice.choices(step.field(), allowed));
        }
        return allowed.indexOf(step.field());
    }

    private void force(Item item) {
        frame.requireHeld(item.dof, item.place);
        addTerms(item.value, structure.dof(item.dof).direction().force(), SparseVector.of(item.dof, 1));
    }

    private void support(Item item) {
        Dof dof = structure.dof(item.dof);
        if (!structure.isFixed(item.dof)) {
            throw item.place.error(Code.STRUCTURE, dof.label() + " is not a support. Add it to its node's 'fix'.");
        }
        addMotion(item.value, dof.direction(), item.order, frame.layout().supportChannel(item.dof));
    }

    private void initial(Item item) {
        frame.requireTouched(item.dof, item.place);
        Direction direction = structure.dof(item.dof).direction();
        double value = item.value.number(direction.motion().differentiated(item.order))
                * inRadians(direction, item.value.quantity().turns().looseCycles());
        initials.add(new Loading.Initial(item.dof, item.order, value, item.place));
    }

    private void base(Argument target, Argument value) {
        Symbol symbol = target.symbol("a direction such as ux.acceleration");
        Direction direction = structure.direction(symbol.name(), target.place());
        if (symbol.steps().size() > 1) {
            throw target.error(Code.NAME, symbol + " is no motion of the base. Write " + direction + ".acceleration.");
        }
        int order = symbol.steps().isEmpty() ? 0 : order(symbol.steps().getFirst(), 2, target);
        addMotion(value, direction, order, frame.layout().baseChannel(direction));
    }

    private void onPart(LoadStatement action, Argument target, Argument value) {
        Symbol symbol = target.symbol("a member, a spring or matrices");
        List<Part.Target> targets =
                structure.part(symbol.name(), target.place()).targets(action, symbol, frame.layout(), target.place());
        if (targets.isEmpty()) {
            throw target.error(
                    Code.STRUCTURE,
                    "This statement cannot act on " + symbol + ". "
                            + switch (action.getKeyword()) {
                                case "line" -> "Name a beam or a truss and a global direction, as in 'line B.uy'.";
                                case "axial" -> "Name matrices that have a 'stability'.";
                                default -> "Name a member, or matrices that have a 'compatibility'.";
                            });
        }
        List<Argument> values = matching(value, targets.size(), symbol.name());
        for (int i = 0; i < targets.size(); i++) {
            addTerms(values.get(i), targets.get(i).dimension(), targets.get(i).pattern());
        }
    }

    /** The factor that turns a rotation that counts cycles, as one in rpm does, into radians. */
    private static double inRadians(Direction direction, double cycles) {
        return direction.isRotation() && cycles > 0 ? Math.pow(2 * Math.PI, cycles) : 1;
    }

    private void addTerms(Argument value, Dimension wanted, SparseVector pattern) {
        for (Combination.Term term : value.terms()) {
            Signal signal = signalOf(term, value);
            add(signal, 0, factorOf(term, signal, value, wanted), pattern);
        }
    }

    private void addMotion(Argument value, Direction direction, int order, int channel) {
        for (Combination.Term term : value.terms()) {
            Signal signal = signalOf(term, value);
            Turns turns = term.factor().turns();
            // In 2*pi * Speed, the user has converted the signal's cycles already.
            double cycles = turns.radians() == 0 && turns.pi() == 0 ? turns.cycles() + signal.cycles() : 0;
            add(
                    order == 0 ? signal.asGroundDisplacement() : signal,
                    order,
                    factorOf(term, signal, value, direction.motion().differentiated(order))
                            * inRadians(direction, cycles),
                    SparseVector.of(channel, 1));
        }
    }

    private Signal signalOf(Combination.Term term, Argument value) {
        return term.symbol().map(symbol -> signals.apply(symbol, value.place())).orElse(Signal.CONSTANT);
    }

    private double factorOf(Combination.Term term, Signal signal, Argument value, Dimension wanted) {
        if (term.factor().value() != 0) {
            open.add(term.factor().isBare() ? wanted : Dimension.NONE);
        }
        return value.convert(term.factor().times(new Quantity(1, signal.dimension())), wanted);
    }

    private void add(Signal signal, int order, double factor, SparseVector pattern) {
        patterns.computeIfAbsent(
                        new Loading.Timing(signal, order),
                        _ -> new SparseMatrix.Builder(1, frame.layout().channels()))
                .addRow(0, factor, pattern);
    }
}
