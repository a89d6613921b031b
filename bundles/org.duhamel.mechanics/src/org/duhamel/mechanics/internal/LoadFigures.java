package org.duhamel.mechanics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Drawing.Load;
import org.duhamel.mechanics.Drawing.Loaded;
import org.duhamel.mechanics.Drawing.Member;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.core.LoadStatement;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.eval.Scope;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Symbol;

/**
 * Reads the load statements for a drawing. One that is at fault is left out, since the model's check reports it.
 *
 * @param pointOf for each degree of freedom, its point in the drawing
 */
record LoadFigures(Structure structure, int[] pointOf, Map<String, Member> members) {
    private static final List<String> RATES = List.of("displacement", "velocity", "acceleration");

    List<Load> read() {
        List<Load> loads = new ArrayList<>();
        for (Instance<LoadDeclaration> load : structure.expansion().all(LoadDeclaration.class)) {
            structure.expansion().forEachAction(load, (action, scope) -> {
                try {
                    loads.addAll(figures(load.name(), action, scope));
                } catch (ModelException _) {
                    return;
                }
            });
        }
        return loads;
    }

    private List<Load> figures(String name, LoadStatement action, Scope scope) {
        Expansion expansion = structure.expansion();
        Place place = expansion.evaluator().place(action);
        if (action.getTarget() == null) {
            return List.of(new Load(
                    name,
                    place,
                    Loaded.WEIGHT,
                    Direction.translation(structure.space().axes() - 1),
                    -1,
                    Drawing.GROUND,
                    Drawing.GROUND,
                    "self weight"));
        }
        Symbol symbol = expansion.argument(name, action.getTarget(), scope).symbol("a target");
        Argument value = expansion.argument(name, action.getValue(), scope);
        List<Symbol.Step> steps = symbol.steps();
        int order = steps.isEmpty() ? -1 : RATES.indexOf(steps.getLast().field());
        if ("base".equals(action.getKeyword())) {
            Direction direction = structure.direction(symbol.name(), place);
            return List.of(new Load(
                    name,
                    place,
                    Loaded.BASE,
                    direction,
                    sign(value),
                    Drawing.GROUND,
                    Drawing.GROUND,
                    "base " + RATES.get(Math.max(0, order)) + ": "
                            + value.place().quote()));
        }
        Member member = members.get(symbol.name());
        if (member != null) {
            boolean line = "line".equals(action.getKeyword()) && !steps.isEmpty();
            return List.of(new Load(
                    name,
                    place,
                    line ? Loaded.LINE : Loaded.REST,
                    line ? structure.direction(steps.getFirst().field(), place) : Direction.UX,
                    sign(value),
                    member.first(),
                    member.last(),
                    line ? label(value, Dimension.STIFFNESS) : place.quote()));
        }
        if (!("force".equals(action.getKeyword())
                || "support".equals(action.getKeyword())
                || "initial".equals(action.getKeyword()))) {
            return List.of();
        }
        int[] dofs =
                structure.dofs(new Symbol(symbol.name(), steps.subList(0, steps.size() - (order < 0 ? 0 : 1))), place);
        List<Argument> values = value.items();
        List<Load> loads = new ArrayList<>();
        for (int k = 0; k < Math.min(dofs.length, values.size()); k++) {
            Direction direction = structure.dof(dofs[k]).direction();
            Argument own = values.get(k);
            int point = pointOf[dofs[k]];
            if (point != Drawing.GROUND
                    && own.terms().stream().anyMatch(term -> term.factor().value() != 0)) {
                loads.add(
                        "force".equals(action.getKeyword())
                                ? new Load(
                                        name,
                                        place,
                                        Loaded.FORCE,
                                        direction,
                                        sign(own),
                                        point,
                                        point,
                                        label(own, direction.force()))
                                : new Load(
                                        name,
                                        place,
                                        Loaded.MOTION,
                                        direction,
                                        sign(own),
                                        point,
                                        point,
                                        ("initial".equals(action.getKeyword()) ? "initial " : "support ")
                                                + label(own, direction.motion().differentiated(Math.max(0, order)))));
            }
        }
        return loads;
    }

    private static int sign(Argument value) {
        return isConstant(value) && value.quantity().value() < 0 ? -1 : 1;
    }

    private static boolean isConstant(Argument value) {
        return value.value() instanceof Quantity;
    }

    /**
     * A constant's size, since its arrow shows the sign. What varies is quoted, and its arrow shows the positive sense.
     */
    private String label(Argument value, Dimension dimension) {
        return isConstant(value)
                ? structure.expansion().units().unit(dimension).format(Math.abs(value.number(dimension)))
                : value.place().quote();
    }
}
