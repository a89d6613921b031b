package org.duhamel.mechanics.drawing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Drawing.Load;
import org.duhamel.mechanics.Drawing.Loaded;
import org.duhamel.mechanics.Drawing.Member;
import org.duhamel.mechanics.assembly.Structure;
import org.duhamel.model.domain.Action;
import org.duhamel.model.domain.BaseMotion;
import org.duhamel.model.domain.Force;
import org.duhamel.model.domain.Freedom;
import org.duhamel.model.domain.InitialState;
import org.duhamel.model.domain.LineLoad;
import org.duhamel.model.domain.LoadCase;
import org.duhamel.model.domain.PartAction;
import org.duhamel.model.domain.ScaledAction;
import org.duhamel.model.domain.SelfWeight;
import org.duhamel.model.domain.SupportMotion;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;

/**
 * Turns the actions of a load case into figures.
 *
 * @param pointOf for each node, its point in the drawing
 */
record LoadFigures(Structure structure, int[] pointOf, Map<String, Member> members) {
    Stream<Load> of(LoadCase load) {
        return load.getActions().stream().flatMap(action -> figure(load.getName(), action).stream());
    }

    private Optional<Load> figure(String name, Action action) {
        Place place = action.getOrigin().statement();
        int ground = Drawing.GROUND;
        return switch (action) {
            case SelfWeight _ ->
                Optional.of(new Load(
                        name,
                        place,
                        Loaded.WEIGHT,
                        Direction.translation(structure.space().axes() - 1),
                        -1,
                        ground,
                        ground,
                        "self weight"));
            case BaseMotion base ->
                Optional.of(new Load(
                        name,
                        place,
                        Loaded.BASE,
                        Direction.of(base.getComponent()),
                        sign(base),
                        ground,
                        ground,
                        "base " + base.getRate() + ": " + written(base)));
            case PartAction on ->
                Optional.ofNullable(members.get(on.getPart().getName()))
                        .map(member -> on instanceof LineLoad line
                                ? new Load(
                                        name,
                                        place,
                                        Loaded.LINE,
                                        Direction.of(line.getComponent()),
                                        sign(on),
                                        member.first(),
                                        member.last(),
                                        label(on, Dimension.STIFFNESS))
                                : new Load(
                                        name,
                                        place,
                                        Loaded.REST,
                                        Direction.UX,
                                        sign(on),
                                        member.first(),
                                        member.last(),
                                        place.quote().isEmpty()
                                                ? on.eClass().getName().toLowerCase(Locale.ROOT) + " " + written(on)
                                                : place.quote()));
            case Force force ->
                atPoint(
                        name,
                        force,
                        force.getAt(),
                        Loaded.FORCE,
                        sign(force),
                        direction -> label(force, direction.force()));
            case SupportMotion motion ->
                atPoint(
                        name,
                        motion,
                        motion.getAt(),
                        Loaded.MOTION,
                        sign(motion),
                        direction -> "support "
                                + label(
                                        motion,
                                        direction
                                                .motion()
                                                .differentiated(motion.getRate().getValue())));
            case InitialState start ->
                atPoint(
                        name,
                        start,
                        start.getAt(),
                        Loaded.MOTION,
                        start.getValue() < 0 ? -1 : 1,
                        direction -> "initial "
                                + size(
                                        start.getValue(),
                                        direction
                                                .motion()
                                                .differentiated(start.getRate().getValue())));
            default -> Optional.empty();
        };
    }

    private Optional<Load> atPoint(
            String name, Action action, Freedom at, Loaded kind, int sign, Function<Direction, String> label) {
        int point = pointOf[structure.node(at.getPoint().getName())];
        Direction direction = Direction.of(at.getComponent());
        boolean acts = action instanceof ScaledAction scaled
                ? scaled.getTerms().stream().anyMatch(term -> term.getFactor() != 0)
                : ((InitialState) action).getValue() != 0;
        return point == Drawing.GROUND || !acts
                ? Optional.empty()
                : Optional.of(new Load(
                        name,
                        action.getOrigin().statement(),
                        kind,
                        direction,
                        sign,
                        point,
                        point,
                        label.apply(direction)));
    }

    private static boolean isConstant(ScaledAction action) {
        return action.getTerms().size() == 1 && action.getTerms().getFirst().getSignal() == null;
    }

    private static int sign(ScaledAction action) {
        return isConstant(action) && action.getTerms().getFirst().getFactor() < 0 ? -1 : 1;
    }

    /** A constant's size, since its arrow shows the sign. What varies is quoted, and its arrow points the plus way. */
    private String label(ScaledAction action, Dimension dimension) {
        return isConstant(action) ? size(action.getTerms().getFirst().getFactor(), dimension) : written(action);
    }

    private String size(double value, Dimension dimension) {
        return structure.units().unit(dimension).format(Math.abs(value));
    }

    /** Its size as the text gives it, or else as its terms in SI. */
    private static String written(ScaledAction action) {
        String quote = action.getOrigin().of("value").quote();
        return !quote.isEmpty()
                ? quote
                : action.getTerms().stream()
                        .map(term -> Wording.number(term.getFactor())
                                + (term.getSignal() == null ? "" : " * " + term.getSignal()))
                        .collect(Collectors.joining(" + "));
    }
}
