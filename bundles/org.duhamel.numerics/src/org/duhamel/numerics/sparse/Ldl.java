package org.duhamel.numerics.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * The multifrontal factorisation A = L·S·Lᵀ of a sparse symmetric matrix, where S is diagonal with entries ±1. It does
 * not pivot: stiffness matrices need none, and by Sylvester's law the signs count the eigenvalues below zero.
 */
public final class Ldl {
    /** A pivot that keeps less than this of its diagonal entry may be mere rounding, and is looked at closely. */
    private static final double SUSPECT_PIVOT = 1e-7;
    /** Energy below this share of the terms that cancel in it is rounding. */
    public static final double NO_ENERGY = 2e-15;

    private static final int SUSPECTS_EXAMINED = 12;

    private final SparseMatrix matrix;
    private final Elimination plan;
    private final List<double[]> panels = new ArrayList<>();
    private final double[] pivots;

    private Ldl(SparseMatrix matrix, Elimination plan, boolean keep, Progress progress) {
        this.matrix = matrix;
        this.plan = plan;
        pivots = new double[matrix.rows()];
        if (keep) {
            Memory.require(
                    1.3 * plan.entries(),
                    "Factoring " + matrix.rows() + " equations",
                    "Use fewer divisions or a smaller model, or allow more memory.");
        }
        factor(keep, progress);
    }

    /**
     * Factors a matrix that should be positive definite.
     *
     * @throws SingularException naming a coordinate that moves freely or with negative stiffness
     */
    public static Ldl positive(SparseMatrix matrix, Elimination plan, Progress progress) {
        Ldl factor = new Ldl(matrix, plan, true, progress);
        factor.requirePositive();
        return factor;
    }

    public static Ldl positive(SparseMatrix matrix) {
        return positive(matrix, new Elimination(matrix), Progress.NONE);
    }

    /** Factors any matrix. Without pivoting that may lose digits, so the caller must check and refine its solutions. */
    public static Ldl indefinite(SparseMatrix matrix, Elimination plan, Progress progress) {
        return new Ldl(matrix, plan, true, progress);
    }

    /** The number of eigenvalues at or below zero. The factor is not kept. */
    public static int countNegative(SparseMatrix matrix, Elimination plan, Progress progress) {
        double[] pivots = new Ldl(matrix, plan, false, progress).pivots;
        return Vectors.indices(pivots.length, i -> !(pivots[i] > 0)).length;
    }

    private void factor(boolean keep, Progress progress) {
        int[] position = plan.position();
        int[] local = new int[matrix.rows()];
        Deque<Front.Update> updates = new ArrayDeque<>();
        double total = plan.supernodes().stream().mapToDouble(Supernode::work).sum();
        double done = 0;
        for (Supernode node : plan.supernodes()) {
            for (int i = 0; i < node.height(); i++) {
                local[i < node.width() ? node.first() + i : node.below()[i - node.width()]] = i;
            }
            Front front = new Front(node, pivots);
            double[] columns = front.columns();
            for (int j = 0; j < node.width(); j++) {
                int start = j * node.height();
                matrix.forEachInRow(plan.order()[node.first() + j], (row, column, value) -> {
                    if (position[column] >= position[row]) {
                        columns[start + local[position[column]]] += value;
                    }
                });
            }
            for (int child = 0; child < node.children(); child++) {
                front.add(updates.removeLast(), local);
            }
            Front.Update update = front.eliminate();
            if (node.below().length > 0) {
                updates.add(update);
            }
            if (keep) {
                panels.add(columns);
            }
            done += node.work();
            progress.at(done / total);
        }
    }

    /**
     * A small pivot may come from a mechanism or from a soft part beside a stiff one. The deflection that goes with it
     * tells which: a mechanism's stores no energy.
     */
    private void requirePositive() {
        double[] diagonal = Vectors.select(matrix.diagonal(), plan.order());
        for (int i = 0; i < pivots.length; i++) {
            if (!(pivots[i] > 0)) {
                throw new SingularException(plan.order()[i], pivots[i] < -SUSPECT_PIVOT * Math.abs(diagonal[i]));
            }
        }
        int[] suspects = Vectors.indices(pivots.length, i -> pivots[i] < SUSPECT_PIVOT * diagonal[i]);
        int[] worstFirst = Vectors.order(Vectors.of(suspects.length, k -> pivots[suspects[k]] / diagonal[suspects[k]]));
        for (int k = 0; k < Math.min(SUSPECTS_EXAMINED, suspects.length); k++) {
            int coordinate = plan.order()[suspects[worstFirst[k]]];
            double[] x = solve(SparseVector.of(coordinate, 1).toDense(pivots.length));
            if (Vectors.dot(x, matrix.timesAccurately(x)) <= NO_ENERGY * matrix.grossEnergy(x)) {
                throw new SingularException(coordinate, false);
            }
        }
    }

    public double[] solve(double[] load) {
        return solve(Matrix.ofColumn(load)).data();
    }

    /** Overwrites a load with its solution and allocates nothing, for one thread at a time. */
    public Consumer<double[]> solver() {
        int[] order = plan.order();
        double[] x = new double[order.length];
        Substitution substitution = new Substitution(plan.supernodes(), panels, pivots, 1);
        return load -> {
            for (int i = 0; i < x.length; i++) {
                x[i] = load[order[i]];
            }
            substitution.solve(x);
            for (int i = 0; i < x.length; i++) {
                load[order[i]] = x[i];
            }
        };
    }

    /** A⁻¹·loads. */
    public Matrix solve(Matrix loads) {
        int count = loads.columns();
        int[] order = plan.order();
        // The values of one coordinate lie together, so that gathering rows moves whole cache lines.
        Matrix x = Matrix.of(count, order.length, (k, i) -> loads.get(order[i], k));
        if (count > 0) {
            new Substitution(plan.supernodes(), panels, pivots, count).solve(x.data());
        }
        int[] position = plan.position();
        return Matrix.of(order.length, count, (i, k) -> x.get(k, position[i]));
    }

    /** A⁻¹·loads, corrected by accurate residuals until stiffnesses far apart no longer cost digits. */
    public Matrix solveAccurately(Matrix loads) {
        Matrix x = solve(loads);
        for (int pass = 0; pass < 30; pass++) {
            Matrix correction = solve(loads.plus(-1, matrix.timesAccurately(x)));
            x = x.plus(1, correction);
            if (isSmall(correction, x)) {
                return x;
            }
        }
        throw new NumericalException("The stiffnesses lie too far apart to solve accurately. "
                + "Replace very stiff parts by links or by 'axial = rigid'.");
    }

    private static boolean isSmall(Matrix correction, Matrix x) {
        return IntStream.range(0, x.columns())
                .allMatch(j -> Vectors.maxAbs(correction.column(j)) <= 1e-12 * Vectors.maxAbs(x.column(j)));
    }
}
