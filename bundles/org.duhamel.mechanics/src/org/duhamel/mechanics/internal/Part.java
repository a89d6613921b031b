package org.duhamel.mechanics.internal;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Space;
import org.duhamel.model.core.LoadStatement;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;

/** One declared part of a structure. Each method does nothing unless the part has something to add. */
public interface Part {
    /** The load pattern for one unit of a value in a load statement. */
    record Target(Dimension dimension, SparseVector pattern) {}

    /** A degree of freedom, at least, of each node that it connects. */
    default IntStream connectedDofs() {
        return IntStream.empty();
    }

    /** Adds its matrices and constraints. */
    void assemble(Assembly assembly);

    /** The names that may follow it in a response. */
    List<String> fields(Space space);

    /** The response that one of its {@link #fields} stands for. */
    Row response(Symbol.Step step, Frame frame, Place place);

    /** Its forces, as a static analysis lists them by default. */
    default void forces(Frame frame, boolean moving, BiConsumer<String, Row> list) {}

    /** What the values of a load statement on it mean. Empty if the statement does not apply to it. */
    default List<Target> targets(LoadStatement action, Symbol symbol, Layout layout, Place place) {
        return List.of();
    }

    /** The load pattern of its own mass under a unit acceleration field. */
    default void addBodyForce(Direction direction, Frame frame, SparseMatrix.Builder pattern) {}

    /** The force that it takes from the ground, along a rigid motion of all degrees of freedom. */
    default SparseVector groundForce(double[] motion, Frame frame) {
        return SparseVector.ZERO;
    }

    /** Adds the stiffness that its axial force gives. */
    default void addGeometricStiffness(Stresses stresses, SparseMatrix.Builder stiffness) {}
}
