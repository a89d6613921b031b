package org.duhamel.mechanics.element;

import java.util.List;
import org.duhamel.mechanics.Drawing;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.SparseVector;

/**
 * One element between two ends, whose only local degree of freedom is their relative motion. It has the responses
 * {@code force} and {@code deformation}, counts in the reactions of the base, and is drawn as a box.
 */
public interface ConnectorBlock extends ElementBlock {
    /** What it acts on. */
    Connection connection();

    /** The force in it, where tension is positive. */
    SparseVector force(ResponseTerms terms);

    /** Whether it can carry a force at all. */
    default boolean isActive() {
        return true;
    }

    @Override
    default int count() {
        return 1;
    }

    @Override
    default int size() {
        return 1;
    }

    @Override
    default void locate(int element, LocalDofs dofs) {
        dofs.add(0, connection().deformation());
    }

    @Override
    default List<String> responses() {
        return List.of("force", "deformation");
    }

    @Override
    default ResponseRow response(ResponseRequest request, ResponseTerms terms) {
        if (!request.arguments().isEmpty()) {
            throw request.place()
                    .error(
                            Code.NAME,
                            "'" + request.word() + "' of '" + connection().name()
                                    + "' takes nothing in brackets. Remove them.");
        }
        return "force".equals(request.word())
                ? new ResponseRow(force(terms), connection().direction().force())
                : connection().stretch();
    }

    @Override
    default SparseVector groundForce(double[] motion, ResponseTerms terms) {
        return connection().betweenNodes()
                ? SparseVector.ZERO
                : force(terms).scaled(-connection().deformation().dot(motion));
    }

    @Override
    default void draw(Sketch sketch) {
        sketch.connector(Drawing.Joining.DEVICE, connection());
    }
}
