package org.duhamel.mechanics.assembly;

import java.util.function.ToDoubleFunction;
import org.duhamel.mechanics.element.Device;
import org.duhamel.mechanics.element.StaticState;

/**
 * A state of rest, with its loads and the forces of its constraints by channel.
 *
 * @param heldStiffness gives what the stiffness matrix holds of a spring with a law
 */
record RestingState(
        Layout layout,
        double[] displacements,
        double[] loads,
        double[] constraintForces,
        ToDoubleFunction<Device> heldStiffness)
        implements StaticState {
    @Override
    public double load(int channel) {
        return loads[layout.partChannel(channel)];
    }

    @Override
    public double constraintForce(int channel) {
        return constraintForces[layout.partChannel(channel)];
    }

    @Override
    public double force(Device spring) {
        return heldStiffness.applyAsDouble(spring)
                        * displacement(spring.connection().deformation())
                + load(spring.channel());
    }
}
