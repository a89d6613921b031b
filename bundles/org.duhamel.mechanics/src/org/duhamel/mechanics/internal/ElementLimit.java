package org.duhamel.mechanics.internal;

import java.util.Optional;
import org.duhamel.mechanics.Space;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.core.Property;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;

/** Counts the elements of all beams before any is made, since making too many would fill the heap, and slowly. */
final class ElementLimit {
    /** The least that an assembled element takes for each direction of a node, as measured for beams without mass. */
    private static final double BYTES_PER_DIRECTION = 240;

    private ElementLimit() {}

    /** @throws ModelException at the beam with the most divisions, if all are beyond the limit or cannot fit */
    static void check(Expansion expansion, Space space) {
        long elements = 0;
        int most = 0;
        Place place = expansion.header();
        for (Instance<PartDeclaration> beam : expansion.parts("beam")) {
            Optional<Argument> given = given(expansion, beam);
            int divisions = given.map(ElementLimit::count).orElse(1);
            elements += divisions;
            if (divisions > most) {
                most = divisions;
                place = given.map(Argument::place).orElse(beam.place());
            }
        }
        String remedy = most > 1 ? "Use fewer divisions" : "Use fewer beams";
        if (elements > Limits.DECLARATIONS) {
            throw place.error(
                    Code.LIMIT,
                    "The beams have " + Wording.count(elements, "element") + " in all, beyond the limit of "
                            + Wording.count(Limits.DECLARATIONS, "element") + ". " + remedy + ".");
        }
        long count = elements;
        Limits.requireMemory(
                place,
                count * space.directions().size() * BYTES_PER_DIRECTION,
                () -> Wording.count(count, "beam element"),
                remedy + ", or allow more memory.");
    }

    /** Only this one key is evaluated, so that the count adds little to the time of reading. */
    private static Optional<Argument> given(Expansion expansion, Instance<PartDeclaration> beam) {
        for (Property property : beam.declaration().getProperties()) {
            if ("divisions".equals(property.getKey())) {
                return Optional.of(expansion.argument("divisions", property.getValue(), beam.scope()));
            }
        }
        return Optional.empty();
    }

    /** A faulty value counts as none. It is reported when its beam is read. */
    private static int count(Argument divisions) {
        try {
            return divisions.is("auto") ? 1 : Math.max(0, divisions.integer());
        } catch (ModelException _) {
            return 0;
        }
    }
}
