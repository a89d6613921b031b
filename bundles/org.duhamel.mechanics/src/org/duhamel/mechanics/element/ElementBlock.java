package org.duhamel.mechanics.element;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.duhamel.mechanics.Direction;
import org.duhamel.model.domain.PartAction;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;

/**
 * All the elements of one part: one for a spring, a row of them for a beam, or a million for a mesh. They are of one
 * type, and are counted from 0.
 *
 * <p>An element's matrices are over its local degrees of freedom, which {@link #locate} relates to the structure's.
 * Each method for a matrix gets a buffer of zeros, {@link #size} square, and leaves it so unless the element has such a
 * matrix. All is in SI. A block never changes, and any number of threads may use it at once.
 */
public interface ElementBlock {
    /** The number of elements. */
    int count();

    /** The number of local degrees of freedom of each. */
    int size();

    /** Gives each local degree of freedom of an element as a combination of the structure's. */
    void locate(int element, LocalDofs dofs);

    /** Writes an element's stiffness at rest. */
    default void stiffness(int element, Matrix stiffness) {}

    /** Writes an element's viscous damping. */
    default void damping(int element, Matrix damping) {}

    /** Writes an element's mass, which has weight and is shaken by the base. */
    default void mass(int element, Matrix mass) {}

    /** Writes the mass that resists only acceleration relative to the base, and so has no weight, as an inerter's. */
    default void inertance(int element, Matrix inertance) {}

    /** Writes the stiffness that an element's forces in a state of rest give it. */
    default void geometricStiffness(int element, StaticState state, Matrix stiffness) {}

    /**
     * Elements that have never been deformed, if their forces are not {@link #stiffness} times their displacements.
     * Each call starts a history of its own.
     */
    default Optional<InternalForces> nonlinearForces() {
        return Optional.empty();
    }

    /** The words that may follow the part's name in a response. */
    default List<String> responses() {
        return List.of();
    }

    /**
     * One of the {@link #responses}, such as a force, or a stress at a point.
     *
     * @throws ModelException if the request's arguments do not suit it
     */
    default ResponseRow response(ResponseRequest request, ResponseTerms terms) {
        throw new IllegalArgumentException("There is no response " + request.word());
    }

    /** Gives the forces that a static analysis lists, each with what follows the part's name and a dot. */
    default void listForces(ResponseTerms terms, BiConsumer<String, ResponseRow> list) {}

    /**
     * The force that the part takes straight from the ground, which counts in the reactions of the base.
     *
     * @param motion a rigid motion of all degrees of freedom, along which the force is taken
     */
    default SparseVector groundForce(double[] motion, ResponseTerms terms) {
        return SparseVector.ZERO;
    }

    /** Adds the load of one unit of an action, and returns whether the part can bear such an action. */
    default boolean load(PartAction action, LoadPattern pattern) {
        return false;
    }

    /**
     * Adds the load of its mass under a unit acceleration, and returns whether it has. If not, that load is taken from
     * {@link #mass}, and acts at the nodes alone.
     */
    default boolean bodyForce(Direction direction, LoadPattern pattern) {
        return false;
    }

    /** Adds what there is to see of the part. */
    default void draw(Sketch sketch) {}
}
