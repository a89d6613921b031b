package org.duhamel.mechanics;

import java.util.OptionalDouble;
import org.duhamel.model.problem.ModelException;

/** How the force in a nonlinear spring follows its deformation, in SI. Tension and stretching are positive. */
public interface Law {
    /** The law of one declaration, which any number of springs may use. */
    @FunctionalInterface
    interface Rule {
        /**
         * The law of one spring.
         *
         * @param stiffness the spring's {@code k}
         * @param direction that in which it acts, which says whether its force is a moment
         * @throws ModelException if a key does not suit the spring
         */
        Law of(double stiffness, Direction direction);
    }

    /** One spring in one run. A step tries deformations, each from the committed state, and then commits the last. */
    interface State {
        /** The force at a deformation that is reached straight from the committed state. */
        double trial(double deformation);

        /** The slope of the force at the last trial. */
        double tangent();

        /** Makes the last trial the committed state. */
        void commit();
    }

    /** A spring that has never been deformed. */
    State start();

    /** Whether it bears with the spring's {@code k} while at rest at a deformation, which an open gap does not. */
    default boolean bearsAt(double deformation) {
        return true;
    }

    /** The deformation to which its ductility refers, if it yields. */
    default OptionalDouble yieldDeformation() {
        return OptionalDouble.empty();
    }
}
