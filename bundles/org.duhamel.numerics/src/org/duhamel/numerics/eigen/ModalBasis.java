package org.duhamel.numerics.eigen;

import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;

/**
 * The lowest modes of a pencil, with unit modal mass.
 *
 * @param complete whether they are all that exist
 * @param residualFlexibility gives the static deflections under loads, less the part that these modes carry
 * @param sturmLimit the eigenvalue below which a Sturm count showed that none is missing, where one was needed
 */
public record ModalBasis(
        Eigenpairs pairs, boolean complete, UnaryOperator<Matrix> residualFlexibility, OptionalDouble sturmLimit) {}
