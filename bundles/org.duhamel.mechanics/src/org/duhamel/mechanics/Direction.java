package org.duhamel.mechanics;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.duhamel.model.value.Dimension;

/** The translations along the three global axes, and the rotations about them. */
public enum Direction {
    UX,
    UY,
    UZ,
    RX,
    RY,
    RZ;

    private final String word = name().toLowerCase(Locale.ROOT);

    public static Direction translation(int axis) {
        return values()[axis];
    }

    public static Direction rotation(int axis) {
        return values()[axis + 3];
    }

    public static Optional<Direction> named(String word) {
        return Arrays.stream(values())
                .filter(direction -> direction.word.equals(word))
                .findAny();
    }

    public boolean isRotation() {
        return ordinal() >= 3;
    }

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
