package org.duhamel.mechanics;

import org.duhamel.model.problem.Place;

/**
 * A spring with a law, or a dashpot with an exponent. The system's matrices hold its stiffness at rest, and the excess
 * of its force over that acts as a load.
 *
 * @param deformation its change from the state under the preload
 * @param force likewise
 * @param excess the load that one unit of excess force makes
 * @param restStiffness what the stiffness matrix holds of it
 */
public record NonlinearDevice(
        String name,
        Place place,
        Behaviour behaviour,
        Response deformation,
        Response force,
        Excitation excess,
        double restStiffness) {
    /** What its force depends on. */
    public sealed interface Behaviour {}

    /**
     * A force that follows the deformation.
     *
     * @param stiffness its {@code k}
     * @param preloaded its deformation under the preload
     */
    public record Hysteresis(Law law, double stiffness, double preloaded) implements Behaviour {}

    /** The force c·sign(v)·|v|^exponent. */
    public record Viscosity(double c, double exponent) implements Behaviour {}
}
