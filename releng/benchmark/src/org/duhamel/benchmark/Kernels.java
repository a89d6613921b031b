package org.duhamel.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;
import org.duhamel.numerics.history.OscillatorPeaks;
import org.duhamel.numerics.history.SampledMotion;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops, on the pattern of the tower of 14,520 DOFs, and on 900 oscillators under one record. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class Kernels {
    private static final int SIDE = 11;
    private static final int SIZE = 6 * SIDE * SIDE * 20;

    private final Random random = new Random(1);
    private final SparseMatrix stiffness = tower();
    private final Elimination plan = order();
    private final Ldl factor = factor();
    private final Consumer<double[]> solver = factor.solver();
    private final double[] load = new double[SIZE];
    private final Matrix loads = Matrix.of(SIZE, 8, (_, _) -> random.nextGaussian());
    private final Matrix square = Matrix.of(1000, 1000, (_, _) -> random.nextGaussian());
    private final double[] record = Vectors.of(16_396, k -> random.nextGaussian() * k * Math.exp(-k / 2000.0));
    private final List<Oscillator> oscillators = IntStream.range(0, 900)
            .mapToObj(k -> new Oscillator(20 * Math.PI * Math.pow(0.01, k / 899.0), 0.05))
            .toList();

    private static SparseMatrix tower() {
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(SIZE, SIZE);
        for (int dof = 0; dof < SIZE; dof++) {
            matrix.add(dof, dof, 1);
            for (int stride = 6; stride <= 6 * SIDE * SIDE; stride *= SIDE) {
                if (dof >= stride && (stride == 6 * SIDE * SIDE || dof / stride % SIDE > 0)) {
                    matrix.addOuter(1, SparseVector.of(dof, 1).plus(-1, SparseVector.of(dof - stride, 1)));
                }
            }
        }
        return matrix.build();
    }

    /** The yardstick: two billion operations in BLAS. */
    @Benchmark
    public Matrix denseProduct() {
        return square.times(square);
    }

    @Benchmark
    public Elimination order() {
        return new Elimination(
                stiffness, IntStream.range(0, SIZE).map(dof -> dof / 6).toArray());
    }

    @Benchmark
    public Ldl factor() {
        return Ldl.positive(stiffness, plan, Progress.NONE);
    }

    @Benchmark
    public double[] solveOne() {
        Arrays.fill(load, 1);
        solver.accept(load);
        return load;
    }

    @Benchmark
    public Matrix solveEight() {
        return factor.solve(loads);
    }

    @Benchmark
    public List<OscillatorPeaks> plainSpectrum() {
        return spectrum(false);
    }

    @Benchmark
    public List<OscillatorPeaks> defaultSpectrum() {
        return spectrum(true);
    }

    private List<OscillatorPeaks> spectrum(boolean all) {
        return new SampledMotion(0.005, record).peaks(oscillators, new SampledMotion.Wanted(all, all), Progress.NONE);
    }
}
