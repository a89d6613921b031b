package org.duhamel.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the equilibrium of a few nonlinear devices on a linear structure. Their motions x and forces g satisfy x = x₀ −
 * F·g, where x₀ is the motion without them and F the structure's flexibility between them. Newton's method solves this
 * at a cost that does not depend on the size of the structure, and allocates nothing.
 */
public final class DeviceSolver {
    private static final double TOLERANCE = 1e-11;
    private static final int ITERATIONS = 60;
    private static final int BACKTRACKS = 30;

    /** Up to this many devices the Jacobian is always kept fresh; beyond, only when progress is slow. */
    private static final int FEW = 24;

    private final Curve[] curves;
    private final Matrix flexibility;
    private final int size;
    private final double[] own;
    private final double[] parameter;
    private final double[] change;
    private final double[] excess;

    private final double[] residual;
    private final double[] weights;
    private final double[] slopes;
    private final SmallLu jacobian;

    /** F·g, for the forces in {@code excess}. */
    private final double[] pulled;

    /** The devices whose excess force has a slope. Only they are coupled in the Jacobian. */
    private final int[] active;

    private final double[] activeChange;
    private int activeCount;
    private double scale;
    private int worst;

    /**
     * A device's motion and force as a curve in some parameter, so that neither need have a finite slope in the other.
     */
    public interface Curve {
        /** @param flexibility the structure's at this device alone */
        void trial(double parameter, double flexibility);

        /** The parameter of the last trial, for a given flexibility. */
        double parameter(double flexibility);

        double motion();

        double motionSlope();

        /** Its force, less the part that the linear structure's matrices already carry. */
        double excess();

        double excessSlope();

        void commit();

        /** Takes back the trials since the last commit. */
        void revert();
    }

    public DeviceSolver(List<? extends Curve> curves, Matrix flexibility) {
        this.curves = curves.toArray(Curve[]::new);
        this.flexibility = flexibility;
        size = curves.size();
        own = flexibility.diagonal();
        parameter = new double[size];
        change = new double[size];
        excess = new double[size];

        residual = new double[size];
        weights = Vectors.of(size, i -> own[i] > 0 ? 1 / own[i] : 0);
        slopes = Vectors.of(2 * size, _ -> Double.NaN);
        jacobian = new SmallLu(size);
        pulled = new double[size];
        active = new int[size];
        activeChange = new double[size];
    }

    /** The forces g of the last solution. The array is reused. */
    public double[] excess() {
        return excess;
    }

    /** The device that was furthest from balance when a solution last failed. */
    public int worst() {
        return worst;
    }

    /** Returns true with the devices at the solution, or false with the devices back at their committed state. */
    public boolean solve(double[] free) {
        double reach = 0;
        for (int i = 0; i < size; i++) {
            if (weights[i] == 0) {
                curves[i].trial(free[i], 0);
            }
            parameter[i] = curves[i].parameter(own[i]);
            reach += weights[i] * free[i] * free[i];
        }
        double error = measure(free);
        double enough = TOLERANCE * TOLERANCE * Math.max(Math.max(scale, reach), error);
        boolean slow = false;
        for (int iteration = 0; iteration < ITERATIONS && error > enough; iteration++) {
            if (size <= FEW || slow || Double.isNaN(slopes[0])) {
                refresh();
            }
            findChange();
            double next = move(-1, free);
            // The first iteration may overshoot a corner, and is let be: the second lands from the right side of it.
            double share = 1;
            for (int back = 0; iteration > 0 && !(next < error) && back < BACKTRACKS; back++) {
                share /= 2;
                next = move(share, free);
            }
            slow = !(next < 0.01 * error);
            error = next;
        }
        if (!(error <= 1e6 * enough)) {
            giveUp();
            return false;
        }
        scale = Math.max(scale, reach);
        return true;
    }

    private void giveUp() {
        worst = Vectors.indexOfLargest(Vectors.of(
                size, i -> Double.isFinite(excess[i]) ? weights[i] * residual[i] * residual[i] : Double.MAX_VALUE));
        Stream.of(curves).forEach(Curve::revert);
    }

    /** Solves with the Jacobian: for the active devices together, and then for each of the others. */
    private void findChange() {
        System.arraycopy(residual, 0, change, 0, size);
        for (int a = 0; a < activeCount; a++) {
            activeChange[a] = residual[active[a]];
        }
        jacobian.solve(activeChange);
        for (int a = 0; a < activeCount; a++) {
            Vectors.addTo(change, -slopes[2 * active[a] + 1] * activeChange[a], flexibility.data(), active[a] * size);
        }
        for (int i = 0; i < size; i++) {
            change[i] /= slopes[2 * i];
        }
        for (int a = 0; a < activeCount; a++) {
            change[active[a]] = activeChange[a];
        }
    }

    /** Makes the last solution the state from which the next starts. */
    public void commit() {
        for (Curve curve : curves) {
            curve.commit();
        }
    }

    /** Moves the parameters by a share of the change, and measures the residual there. */
    private double move(double share, double[] free) {
        for (int j = 0; j < size; j++) {
            parameter[j] += share * change[j];
            curves[j].trial(parameter[j], own[j]);
        }
        return measure(free);
    }

    /** The square of the residual x + F·g − x₀, weighed so that each device's part is an energy. */
    private double measure(double[] free) {
        boolean same = true;
        for (int i = 0; i < size; i++) {
            double force = curves[i].excess();
            same &= force == excess[i];
            excess[i] = force;
        }
        if (!same) {
            Arrays.fill(pulled, 0);
            flexibility.addProduct(false, 1, excess, pulled);
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            residual[i] = curves[i].motion() - free[i] + pulled[i];
            sum += weights[i] * residual[i] * residual[i];
        }
        return sum;
    }

    /** Factors diag(x′) + F·diag(g′), unless no slope has changed. Two devices side by side can make it singular. */
    private void refresh() {
        boolean same = true;
        for (int j = 0; j < size; j++) {
            double motion = curves[j].motionSlope();
            double force = curves[j].excessSlope();
            same &= motion == slopes[2 * j] && force == slopes[2 * j + 1];
            slopes[2 * j] = motion;
            slopes[2 * j + 1] = force;
        }
        if (!same) {
            factor();
        }
    }

    private void factor() {
        activeCount = 0;
        for (int j = 0; j < size; j++) {
            if (slopes[2 * j + 1] != 0 || slopes[2 * j] == 0) {
                active[activeCount++] = j;
            }
        }
        jacobian.factor(
                activeCount,
                (a, b) -> flexibility.get(active[a], active[b]) * slopes[2 * active[b] + 1]
                        + (a == b ? slopes[2 * active[b]] + 1e-13 : 0));
    }
}
