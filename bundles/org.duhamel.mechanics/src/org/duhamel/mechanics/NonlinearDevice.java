package org.duhamel.mechanics;

import java.util.List;
import org.duhamel.mechanics.assembly.AssembledMatrices;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.Device;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.response.StructureTerms;
import org.duhamel.model.problem.Place;
import org.duhamel.numerics.SparseVector;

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
    /** Those of a system. */
    public static List<NonlinearDevice> of(MechanicalSystem system) {
        return system.assembled().structure().contributions().devices().stream()
                .map(device -> of(device, system))
                .toList();
    }

    private static NonlinearDevice of(Device device, MechanicalSystem system) {
        AssembledMatrices matrices = system.assembled();
        Responses responses = new Responses(system, true);
        Connection connection = device.connection();
        Response deformation = responses.response(device.name() + ".deformation", connection.stretch());
        SparseVector excess = matrices.excessOf(device);
        return new NonlinearDevice(
                device.name(),
                connection.place(),
                device.law().isPresent()
                        ? new Hysteresis(device.law().get(), device.constant(), deformation.offset())
                        : new Viscosity(device.constant(), device.exponent()),
                deformation,
                responses.response(
                        device.name() + ".force",
                        new ResponseRow(
                                StructureTerms.resting(matrices).force(device),
                                connection.direction().force())),
                new Excitation(
                        Signal.CONSTANT,
                        0,
                        new Loads(matrices).force(excess, 0),
                        new double[0],
                        matrices.layout().loads(excess)),
                matrices.stiffnessOf(device));
    }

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
