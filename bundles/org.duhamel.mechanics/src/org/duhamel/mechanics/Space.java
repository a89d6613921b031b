package org.duhamel.mechanics;

import static org.duhamel.mechanics.Direction.RZ;
import static org.duhamel.mechanics.Direction.UX;
import static org.duhamel.mechanics.Direction.UY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of model, by the directions that each node has. */
public enum Space {
    LINE(List.of(UX)),
    PLANE(List.of(UX, UY, RZ)),
    SPACE(List.of(Direction.values()));

    private final List<Direction> directions;

    Space(List<Direction> directions) {
        this.directions = directions;
    }

    public static Optional<Space> named(String word) {
        return Arrays.stream(values())
                .filter(space -> space.toString().equals(word))
                .findAny();
    }

    public List<Direction> directions() {
        return directions;
    }

    public List<String> words() {
        return directions.stream().map(Direction::toString).toList();
    }

    /** How many coordinates a point has. The last axis points up. */
    public int axes() {
        return ordinal() + 1;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
