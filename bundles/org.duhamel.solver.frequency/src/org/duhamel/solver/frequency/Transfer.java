package org.duhamel.solver.frequency;

import org.duhamel.model.problem.ModelException;
import org.duhamel.numerics.Progress;
import org.hipparchus.complex.Complex;

/** The steady response to a {@link Forcing}, with u = Re(U·e^(iωt)). */
sealed interface Transfer permits DirectTransfer, ModalTransfer {
    /**
     * The complex amplitude of each response, in SI.
     *
     * @throws ModelException at an undamped resonance
     */
    Complex[] at(double omega, Progress progress);

    /** A sentence on the method. */
    String fact();
}
