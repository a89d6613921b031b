package org.duhamel.testing;

import java.util.List;

/** One output of a {@link RandomFrame}. None depends on how the model is turned. */
public sealed interface Gauge {
    /** The total motion of a node along a vector, differentiated so many times. */
    record Motion(int node, int order, double[] along) implements Gauge {}

    enum Resultant {
        AXIAL,
        SHEAR,
        MOMENT
    }

    record BeamForce(int beam, Resultant resultant, double station) implements Gauge {}

    record DeviceForce(int part) implements Gauge {}

    record Reaction(int node, double[] along) implements Gauge {}

    /** @param orders those that a motion may have */
    static Gauge any(RandomFrame frame, List<Integer> orders, Dice dice) {
        List<Integer> springs = frame.numbersOf(RandomFrame.Spring.class);
        return switch (dice.below(springs.isEmpty() ? 5 : 6)) {
            case 0, 1 -> new Motion(frame.freeNode(dice), dice.oneOf(orders), dice.vector(frame.space(), 1));
            case 2, 3 ->
                new BeamForce(
                        dice.oneOf(frame.numbersOf(RandomFrame.Beam.class)),
                        dice.oneOf(List.of(Resultant.values())),
                        dice.oneOf(List.of(0.0, 0.3, 0.85)));
            case 4 -> new Reaction(dice.below(2), dice.vector(frame.space(), 1));
            default -> new DeviceForce(dice.oneOf(springs));
        };
    }
}
