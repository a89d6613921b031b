package org.duhamel.mechanics;

import org.duhamel.model.domain.AxialLoad;
import org.duhamel.model.domain.LineLoad;
import org.duhamel.model.domain.Matrices;
import org.duhamel.model.domain.PartAction;
import org.duhamel.model.domain.Prestress;
import org.duhamel.model.domain.Strain;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Dimension;

/** What the reader of a text and the builder of a loading both need to know of an action on a part. */
public final class PartActions {
    private PartActions() {}

    /** The dimension of its size. */
    public static Dimension dimension(PartAction action) {
        return switch (action) {
            case LineLoad _ -> Dimension.STIFFNESS;
            case Prestress _ -> Dimension.FORCE;
            case Strain _ when action.getPart() instanceof Matrices -> Dimension.LENGTH;
            default -> Dimension.NONE;
        };
    }

    /** The error for a target that cannot bear it. */
    public static ModelException cannotAct(PartAction action, String target, Place place) {
        return place.error(
                Code.STRUCTURE,
                "This statement cannot act on " + target + ". "
                        + switch (action) {
                            case LineLoad _ -> "Name a beam or a truss and a global direction, as in 'line B.uy'.";
                            case AxialLoad _ -> "Name matrices that have a 'stability'.";
                            default -> "Name a member, or matrices that have a 'compatibility'.";
                        });
    }
}
