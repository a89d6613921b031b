package org.duhamel.numerics.eigen;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.duhamel.numerics.Eigenpairs;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.BlasThreads;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;

/**
 * The lowest modes of a large pencil, by block Lanczos on (K + δ·M)⁻¹·M. Nothing dense of the pencil's order is made.
 */
public final class SparseModes {
    private final Pencil pencil;
    private final int[] massive;
    private final SparseMatrix mass;
    private final Elimination plan;
    private final double shift;
    private final Ldl factor;

    private SparseModes(Pencil pencil, Progress progress) {
        this.pencil = pencil;
        massive = pencil.massive();
        mass = pencil.mass().select(massive, massive);
        // The shift δ lets a structure float freely. It is far below a typical root, yet far above rounding.
        double[] ratios = Arrays.stream(massive)
                .mapToDouble(i -> pencil.stiffness().get(i, i) / pencil.mass().get(i, i))
                .filter(ratio -> ratio > 0)
                .sorted()
                .toArray();
        shift = ratios.length == 0 ? 1 : 1e-10 * ratios[ratios.length / 4];
        SparseMatrix shifted = pencil.stiffness().plus(shift, pencil.mass());
        plan = new Elimination(shifted, pencil.nodeOf());
        factor = Ldl.positive(shifted, plan, progress);
    }

    /** @throws SingularException if some motion has neither mass nor stiffness, or has negative stiffness */
    public static ModalBasis solve(Pencil pencil, int count, Progress progress) {
        int size = pencil.size();
        int[] live = Vectors.indices(
                size, i -> !pencil.stiffness().isEmptyRow(i) || !pencil.mass().isEmptyRow(i));
        if (live.length == size) {
            return new SparseModes(pencil, progress.part(0, 0.25)).lowest(count, progress);
        }
        UnaryOperator<Matrix> widen = part -> {
            Matrix whole = new Matrix(size, part.columns());
            whole.setRows(live, part);
            return whole;
        };
        try {
            ModalBasis part = solve(pencil.among(live), count, progress);
            return new ModalBasis(
                    new Eigenpairs(
                            part.pairs().values(), widen.apply(part.pairs().vectors())),
                    part.complete(),
                    loads -> widen.apply(part.residualFlexibility().apply(loads.selectRows(live))),
                    part.sturmLimit());
        } catch (SingularException e) {
            throw new SingularException(live[e.coordinate()], e.negative());
        }
    }

    private ModalBasis lowest(int count, Progress progress) {
        // Massless coordinates play no part in the inner product, so the basis leaves them out.
        BlockLanczos lanczos = new BlockLanczos(x -> factor.solve(mass.times(x), massive, massive), mass);
        SturmSearch.Proved proved = SturmSearch.lowest(
                count,
                pencil.size(),
                (known, more) -> BlasThreads.alone(() -> {
                    Eigenpairs fresh =
                            lanczos.largest(more, known.vectors().selectRows(massive), progress.part(0.25, 0.75));
                    return pencil.polish(pencil.projectOnto(known.vectors().beside(completed(fresh))));
                }),
                limit -> Ldl.countNegative(
                        pencil.stiffness().plus(-limit, pencil.mass()), plan, progress.part(0.75, 1)));
        Eigenpairs pairs = proved.pairs().first(count);
        return new ModalBasis(
                pairs,
                proved.pairs().count() <= count,
                loads -> residual(pairs.vectors(), loads),
                OptionalDouble.of(proved.limit()));
    }

    /** One more application of the operator fills in the massless coordinates. */
    private Matrix completed(Eigenpairs fresh) {
        Matrix forces = mass.times(fresh.vectors());
        for (int j = 0; j < fresh.count(); j++) {
            forces.scaleColumn(j, -1 / fresh.values()[j]);
        }
        return factor.solve(forces, massive, Vectors.range(pencil.size()));
    }

    /** Solves outside the span of the modes, where one correction takes the shift's effect away. */
    private Matrix residual(Matrix modes, Matrix loads) {
        Matrix inertia = pencil.mass().times(modes);
        Matrix left = loads.plus(-1, inertia.times(modes.transposeTimes(loads)));
        Matrix x = new Matrix(loads.rows(), loads.columns());
        for (int pass = 0; pass < 2; pass++) {
            x = x.plus(1, factor.solve(left.plus(-1, pencil.stiffness().timesAccurately(x))));
            x = x.plus(-1, modes.times(inertia.transposeTimes(x)));
        }
        return x;
    }
}
