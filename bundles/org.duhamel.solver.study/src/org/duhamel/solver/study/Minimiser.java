package org.duhamel.solver.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Minimises a function over the unit cube without derivatives. A spread of points finds the right valley, and Powell's
 * BOBYQA descends it. A peak response has creases, where that stalls, so Nelder and Mead's simplex finishes the work.
 */
final class Minimiser {
    private static final int SPREAD = 12;
    private static final double PRECISION = 1e-6;

    private final int size;
    private final int budget;
    private final ToDoubleBiFunction<double[], Progress> function;
    private final Progress progress;
    final List<Trial> trials = new ArrayList<>();

    /** @param value NaN where the function has none */
    record Trial(double[] point, double value) {}

    Minimiser(int size, int budget, ToDoubleBiFunction<double[], Progress> function, Progress progress) {
        this.size = size;
        this.budget = budget;
        this.function = function;
        this.progress = progress;
    }

    private Stream<Trial> sound() {
        return trials.stream().filter(trial -> Double.isFinite(trial.value));
    }

    Optional<Trial> best() {
        return sound().min(Comparator.comparingDouble(Trial::value));
    }

    /** Returns whether the search settled within its budget. */
    boolean run(double[] start) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(size);
        List<double[]> points = Stream.concat(Stream.of(start), Stream.generate(sequence::nextVector))
                .limit(Math.min(budget, SPREAD * size + 1L))
                .toList();
        double[] values = new double[points.size()];
        Parallel.forEach(
                values.length,
                progress.part(0, 0.1),
                (k, part) -> values[k] = function.applyAsDouble(points.get(k), part));
        IntStream.range(0, values.length).forEach(k -> trials.add(new Trial(points.get(k), values[k])));
        if (best().isEmpty()) {
            return false;
        }
        double penalty = 2 * sound().mapToDouble(Trial::value).max().orElseThrow() - best().orElseThrow().value + 1e-9;
        ObjectiveFunction objective = new ObjectiveFunction(point -> value(point, penalty));
        if (size > 1) {
            attempt(() -> new BOBYQAOptimizer(2 * size + 1, 0.1, PRECISION)
                    .optimize(
                            new MaxEval(Math.max(1, (budget - trials.size()) / 2)),
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(best().orElseThrow().point),
                            new SimpleBounds(new double[size], Vectors.of(size, _ -> 1))));
        }
        while (trials.size() < budget) {
            Trial from = best().orElseThrow();
            attempt(() -> new SimplexOptimizer(
                            (_, before, after) -> distance(before.getPointRef(), after.getPointRef()) < PRECISION)
                    .optimize(
                            new MaxEval(budget - trials.size()),
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(from.point),
                            new NelderMeadSimplex(Vectors.of(size, i -> from.point[i] > 0.5 ? -0.02 : 0.02))));
            if (from.value - best().orElseThrow().value <= 1e-7 * Math.abs(from.value)
                    || distance(from.point, best().orElseThrow().point) < 10 * PRECISION) {
                return trials.size() < budget;
            }
        }
        return false;
    }

    private static double distance(double[] a, double[] b) {
        return Vectors.maxAbs(Vectors.of(a.length, i -> a[i] - b[i]));
    }

    /** The optimisers throw when their budget is spent or their model degenerates. */
    private static void attempt(Runnable search) {
        try {
            search.run();
        } catch (MathRuntimeException _) {
            // The caller goes on from the best trial.
        }
    }

    /** Outside the cube it is the value at the nearest point inside, made worse by the distance. */
    private double value(double[] point, double penalty) {
        double[] inside = Vectors.of(size, i -> Math.clamp(point[i], 0, 1));
        double done = 1 - 0.9 * 200 / (200 + trials.size());
        double value = function.applyAsDouble(inside, progress.part(done, done));
        trials.add(new Trial(inside, value));
        progress.at(done);
        return Double.isFinite(value) ? value + Math.abs(value) * distance(point, inside) : penalty;
    }
}
