package org.duhamel.analysis.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.duhamel.mechanics.Equilibrium;
import org.duhamel.numerics.Progress;

/** How the structure moves, for a view to animate. Displacements are in SI, one for every degree of freedom. */
public sealed interface Motion {
    /** What it shows, in a few words. */
    String title();

    /**
     * Shapes such as modes, each of which moves as Re((real + i·imaginary)·e^(iθ)).
     *
     * @param captions one for each shape
     * @param imaginary empty where all parts move in phase
     */
    record Shapes(
            String title, List<String> captions, IntFunction<double[]> real, Optional<IntFunction<double[]>> imaginary)
            implements Motion {}

    /** A state of rest, whose deflection and member forces can be drawn. */
    record Rest(String title, Equilibrium state) implements Motion {}

    /**
     * A motion in time. Its frames are solved for only when they are asked for, which takes as long as the analysis.
     */
    record History(String title, Function<Progress, Frames> frames) implements Motion {}

    /** The displacements, relative to the base, at evenly spaced times. */
    record Frames(double[] times, List<double[]> displacements) {}
}
