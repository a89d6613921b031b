package org.duhamel.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Panel;
import org.eclipse.jdt.annotation.Nullable;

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

    /**
     * Corrections stop shrinking once they come from the rounding of the residual itself, which a slender member
     * magnifies. A solution stands if they are no larger than this by then.
     */
    private static final double STALLED = 1e-7;

    /** Loads are solved so many at a time, which keeps their rows in the processor's cache. */
    private static final int BATCH = 16;

    /** Stands for an update that its parent has taken, so that the storage in which it lay can be collected. */
    private static final FrontAssembler.Update SPENT = new FrontAssembler.Update(new int[0], new double[0], 0);

    private final SparseMatrix matrix;
    private final Elimination plan;
    private final double[] pivots;
    private final Substitution.Layout layout;
    private final AtomicReference<@Nullable Substitution> spare = new AtomicReference<>();

    private Ldl(SparseMatrix matrix, Elimination plan, Progress progress) {
        this.matrix = matrix;
        this.plan = plan;
        Schedule schedule = Schedule.fitting(plan, plan.entries());
        FactorStrips strips = new FactorStrips(plan.supernodes());
        pivots = factor(matrix, plan, schedule, Optional.of(strips), progress);
        layout = Substitution.Layout.of(plan, strips, pivots);
    }

    /**
     * Factors a matrix that should be positive definite.
     *
     * @throws SingularException naming a coordinate that moves freely or with negative stiffness
     */
    public static Ldl positive(SparseMatrix matrix, Elimination plan, Progress progress) {
        Ldl factor = new Ldl(matrix, plan, progress);
        factor.requirePositive();
        return factor;
    }

    public static Ldl positive(SparseMatrix matrix) {
        return positive(matrix, new Elimination(matrix), Progress.NONE);
    }

    /** Factors any matrix. Without pivoting that may lose digits, so the caller must check and refine its solutions. */
    public static Ldl indefinite(SparseMatrix matrix, Elimination plan, Progress progress) {
        return new Ldl(matrix, plan, progress);
    }

    /** The number of eigenvalues at or below zero. The factor is not kept. */
    public static int countNegative(SparseMatrix matrix, Elimination plan, Progress progress) {
        double[] pivots = factor(matrix, plan, Schedule.fitting(plan, 0), Optional.empty(), progress);
        return Vectors.indices(pivots.length, i -> !(pivots[i] > 0)).length;
    }

    /** Returns the pivots. Subtrees go side by side, and the large fronts above them use BLAS's own threads. */
    private static double[] factor(
            SparseMatrix matrix,
            Elimination plan,
            Schedule schedule,
            Optional<FactorStrips> strips,
            Progress progress) {
        List<Supernode> nodes = plan.supernodes();
        double total = plan.work();
        double[] pivots = new double[matrix.rows()];
        FrontAssembler.Update[] updates = new FrontAssembler.Update[nodes.size()];
        int[] subtreeStart = new int[nodes.size()];
        // An idle array that is used again may be longer than the schedule counts on.
        boolean tight = !Memory.isPlainlyFree(2 * schedule.doubles());
        DoubleAdder done = new DoubleAdder();
        BiConsumer<int[], Progress> eliminate = (numbers, poll) -> {
            FrontAssembler fronts = new FrontAssembler(matrix, plan, numbers, tight);
            for (int s : numbers) {
                Supernode node = nodes.get(s);
                List<FrontAssembler.Update> children = new ArrayList<>(node.children());
                subtreeStart[s] = s;
                for (int child = 0; child < node.children(); child++) {
                    children.add(updates[subtreeStart[s] - 1]);
                    updates[subtreeStart[s] - 1] = SPENT;
                    subtreeStart[s] = subtreeStart[subtreeStart[s] - 1];
                }
                Panel front = fronts.assemble(node, children);
                new Front(node, front, pivots).eliminate();
                strips.ifPresent(kept -> kept.store(s, node, front));
                updates[s] = node.below().length > 0 ? fronts.push(node) : SPENT;
                done.add(node.work());
                poll.at(done.sum() / total);
            }
            if (numbers.length > 0) {
                updates[numbers[numbers.length - 1]] = fronts.close(updates[numbers[numbers.length - 1]]);
            }
        };
        Parallel.forEach(
                schedule.subtrees().size(),
                _ -> progress.at(done.sum() / total),
                (t, poll) -> eliminate.accept(schedule.subtrees().get(t), poll));
        eliminate.accept(schedule.top(), progress);
        return pivots;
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
        Substitution substitution = new Substitution(layout, 1);
        double[] x = substitution.values();
        return load -> {
            for (int i = 0; i < order.length; i++) {
                x[i] = load[order[i]];
            }
            substitution.solve();
            for (int i = 0; i < order.length; i++) {
                load[order[i]] = x[i];
            }
        };
    }

    /** A⁻¹·loads. */
    public Matrix solve(Matrix loads) {
        int[] all = Vectors.range(pivots.length);
        return solve(loads, all, all);
    }

    /**
     * Some rows of A⁻¹·loads.
     *
     * @param loaded the rows that the loads stand for; the others are zero
     */
    public Matrix solve(Matrix loads, int[] loaded, int[] wanted) {
        Matrix solutions = new Matrix(wanted.length, loads.columns());
        for (int first = 0; first < loads.columns(); first += BATCH) {
            int count = Math.min(BATCH, loads.columns() - first);
            Substitution idle = spare.getAndSet(null);
            Substitution substitution = idle != null && idle.count() == count ? idle : new Substitution(layout, count);
            double[] x = substitution.values();
            Arrays.fill(x, 0);
            for (int i = 0; i < loaded.length; i++) {
                copy(
                        loads.data(),
                        first * loaded.length + i,
                        loaded.length,
                        x,
                        plan.position()[loaded[i]] * count,
                        1,
                        count);
            }
            substitution.solve();
            for (int i = 0; i < wanted.length; i++) {
                copy(
                        x,
                        plan.position()[wanted[i]] * count,
                        1,
                        solutions.data(),
                        first * wanted.length + i,
                        wanted.length,
                        count);
            }
            spare.set(substitution);
        }
        return solutions;
    }

    private static void copy(
            double[] source, int from, int fromStride, double[] target, int to, int toStride, int count) {
        for (int k = 0; k < count; k++) {
            target[to + k * toStride] = source[from + k * fromStride];
        }
    }

    /** A⁻¹·loads, corrected by accurate residuals until stiffnesses far apart no longer cost digits. */
    public Matrix solveAccurately(Matrix loads) {
        Matrix x = solve(loads);
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 30; pass++) {
            Matrix correction = solve(loads.plus(-1, matrix.timesAccurately(x)));
            x = x.plus(1, correction);
            double change = share(correction, x);
            if (change <= 1e-12 || change <= STALLED && change > before / 2) {
                return x;
            }
            before = change;
        }
        throw new NumericalException("The stiffnesses lie too far apart to solve accurately. "
                + "Replace very stiff parts by links or by 'axial = rigid'.");
    }

    /** The largest ratio of a column of corrections to its solution. */
    private static double share(Matrix correction, Matrix x) {
        return IntStream.range(0, x.columns())
                .mapToDouble(j ->
                        Vectors.maxAbs(correction.column(j)) / Math.max(Double.MIN_NORMAL, Vectors.maxAbs(x.column(j))))
                .max()
                .orElse(0);
    }
}
