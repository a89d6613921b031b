package org.duhamel.numerics.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.duhamel.numerics.DisjointSets;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/**
 * M·ü + C·u̇ + K·u = p in coordinates that make M and K diagonal. The first coordinates have unit mass. The rest have
 * none, and their block of C is diagonal and positive, so they creep as a spring and a dashpot in series do.
 *
 * @param inertial how many coordinates have mass
 * @param stiffness the diagonal of K
 */
public record ModalEquations(int inertial, SparseMatrix damping, double[] stiffness) {
    /**
     * A double root has no second shape, so it is split by this fraction. The response moves by the square of that,
     * and rounding grows by its inverse: both stay near 10⁻¹¹.
     */
    private static final double SPLIT = 1e-5;
    /** Roots more sensitive than this to rounding are a repeated root that rounding has split. */
    private static final double SENSITIVE = 1e6;

    public int size() {
        return stiffness.length;
    }

    /** Whether damping joins no two coordinates. */
    public boolean isClassical() {
        return damping.isDiagonal();
    }

    /** The terms of the solution, accurate up to a time. Coordinates that damping joins are solved together. */
    public List<Pole> poles(double horizon) {
        DisjointSets joined = new DisjointSets(size());
        damping.forEach((i, j, _) -> joined.join(i, j));
        List<Pole> poles = new ArrayList<>();
        for (int[] group : joined.groups()) {
            int first = group[0];
            double c = damping.get(first, first);
            if (group.length > 1) {
                poles.addAll(coupled(group, horizon));
            } else if (first < inertial) {
                poles.addAll(oscillator(first, c, stiffness[first], horizon));
            } else {
                poles.add(single(first, new Complex(-stiffness[first] / c), new Complex(1 / c)));
            }
        }
        return poles;
    }

    /** Duhamel's integral for q̈ + c·q̇ + k·q = p, whose unit impulse response is Im(e^{λt}) / ω_d. */
    public static List<Pole> oscillator(int coordinate, double c, double k, double horizon) {
        double decay = c / 2;
        double omega = Math.sqrt(k);
        double square = (omega - decay) * (omega + decay);
        double least = SPLIT * Math.max(decay, 1 / horizon);
        if (square > -least * least) {
            double damped = Math.sqrt(Math.max(square, least * least));
            return List.of(single(coordinate, new Complex(-decay, damped), new Complex(0, -1 / damped)));
        }
        double gap = Math.sqrt(-square);
        return List.of(
                single(coordinate, new Complex(-k / (decay + gap)), new Complex(0.5 / gap)),
                single(coordinate, new Complex(-decay - gap), new Complex(-0.5 / gap)));
    }

    private static Pole single(int coordinate, Complex root, Complex shape) {
        return new Pole(root, new int[] {coordinate}, new Complex[] {shape}, new Complex[] {Complex.ONE});
    }

    /**
     * The state-space solution. Where roots coincide, as at critical damping, the eigenvectors fail. The damping is
     * then nudged in its tenth digit, which parts the roots and moves the response as little (Davies' approximate
     * diagonalisation).
     */
    private List<Pole> coupled(int[] group, double horizon) {
        Memory.require(
                40.0 * group.length * group.length,
                "The state-space solution of " + group.length + " modes",
                "Use fewer modes.");
        Matrix c = damping.select(group, group).toDense();
        Random random = new Random(1);
        for (int attempt = 0; attempt < 4; attempt++) {
            StateSpace space = new StateSpace(
                    c,
                    Vectors.select(stiffness, group),
                    Vectors.indices(group.length, i -> group[i] < inertial).length,
                    horizon);
            Optional<List<Pole>> poles = space.poles(group, attempt == 0 ? SENSITIVE : 1e3 * SENSITIVE);
            if (poles.isPresent()) {
                return poles.get();
            }
            for (int i = 0; i < group.length; i++) {
                c.add(i, i, SPLIT * SPLIT * (1 + random.nextDouble()) * Math.max(c.get(i, i), 1 / horizon));
            }
        }
        throw new NumericalException("The damped roots cannot be told apart. Change a damping value slightly.");
    }
}
