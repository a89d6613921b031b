package org.duhamel.mechanics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.duhamel.model.domain.Component;
import org.duhamel.model.domain.LineOfAction;
import org.duhamel.model.value.Dimension;

/** The translations along the three global axes, and the rotations about them. */
public enum Direction {
    /** Along x. */
    UX,
    /** Along y. */
    UY,
    /** Along z. */
    UZ,
    /** About x. */
    RX,
    /** About y. */
    RY,
    /** About z. */
    RZ;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The direction that a component of the Domain stands for. */
    public static Direction of(Component component) {
        return values()[component.ordinal()];
    }

    /** The direction that says whether a connector moves or turns. Along its own line it counts as ux. */
    public static Direction of(LineOfAction line) {
        return values()[Math.max(0, line.getValue() - LineOfAction.UX_VALUE)];
    }

    /** The translation along an axis: 0 for x, 1 for y or 2 for z. */
    public static Direction translation(int axis) {
        return values()[axis];
    }

    /** The rotation about an axis. */
    public static Direction rotation(int axis) {
        return values()[axis + 3];
    }

    /** The direction that a word such as "ux" names. */
    public static Optional<Direction> named(String word) {
        return Arrays.stream(values())
                .filter(direction -> direction.word.equals(word))
                .findAny();
    }

    /** Whether it is one of the three rotations. */
    public boolean isRotation() {
        return ordinal() >= 3;
    }

    /** 0 for x, 1 for y and 2 for z. */
    public int axis() {
        return ordinal() % 3;
    }

    /** The dimension of a displacement in this direction. */
    public Dimension motion() {
        return isRotation() ? Dimension.NONE : Dimension.LENGTH;
    }

    /** The dimension of a force in this direction. */
    public Dimension force() {
        return isRotation() ? Dimension.MOMENT : Dimension.FORCE;
    }

    @Override
    public String toString() {
        return word;
    }
}
