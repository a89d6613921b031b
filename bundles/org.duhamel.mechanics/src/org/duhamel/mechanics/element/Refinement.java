package org.duhamel.mechanics.element;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.duhamel.model.problem.Place;

/**
 * How a part is divided into elements, for the check of the mesh.
 *
 * @param place its key {@code divisions}, or else its name
 * @param residual makes the function that gives what its elements leave out of a shape
 */
public record Refinement(
        String name,
        Place place,
        int divisions,
        boolean automatic,
        boolean hasMass,
        Supplier<Function<Shape, Lack>> residual) {
    /** A block whose accuracy may depend on its divisions. */
    public interface Source {
        Optional<Refinement> refinement();
    }

    /**
     * A deflected shape, over all degrees of freedom.
     *
     * @param omega the circular frequency at which it swings, or zero
     * @param stresses the states whose axial forces act on it
     * @param loads the state whose line loads it bears, if it is one of rest
     */
    public record Shape(
            double[] displacement,
            double[] acceleration,
            double omega,
            List<ScaledState> stresses,
            Optional<StaticState> loads) {}

    /** A multiple of the axial forces of a state. */
    public record ScaledState(StaticState state, double factor) {}

    /**
     * What the elements of one part leave out of a shape.
     *
     * @param energy twice the strain energy
     * @param nearness the largest share of an element's own resonance or buckling, with clamped ends, that is reached
     * @param sagEnergy twice the energy of the sag under line loads, which responses include
     */
    public record Lack(double energy, double nearness, double sagEnergy) {
        public static final Lack NONE = new Lack(0, 0, 0);

        public Lack plus(Lack other) {
            return new Lack(energy + other.energy, Math.max(nearness, other.nearness), sagEnergy + other.sagEnergy);
        }
    }
}
