package org.duhamel.mechanics;

import static org.duhamel.mechanics.Direction.RZ;
import static org.duhamel.mechanics.Direction.UX;
import static org.duhamel.mechanics.Direction.UY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.duhamel.model.domain.Dimensionality;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;

/** The kinds of model, by the directions that each node has. */
public enum Space {
    /** Along x alone. */
    LINE(List.of(UX)),
    /** In the plane of x and y. */
    PLANE(List.of(UX, UY, RZ)),
    /** In all six directions. */
    SPACE(List.of(Direction.values()));

    private final List<Direction> directions;

    Space(List<Direction> directions) {
        this.directions = directions;
    }

    /** The kind of model that a Domain has. */
    public static Space of(Dimensionality dimensionality) {
        return values()[dimensionality.ordinal()];
    }

    /**
     * The direction that a word names.
     *
     * @throws ModelException at the given place if this kind of model has none such
     */
    public Direction direction(String word, Place place) {
        return Direction.named(word)
                .filter(directions::contains)
                .orElseThrow(() -> place.error(
                        Code.NAME,
                        "A " + this + " model has no direction '" + word + "'. Use " + Wording.either(words()) + "."));
    }

    /** The kind that a word such as "plane" names. */
    public static Optional<Space> named(String word) {
        return Arrays.stream(values())
                .filter(space -> space.toString().equals(word))
                .findAny();
    }

    /** The directions that each node has, translations first. */
    public List<Direction> directions() {
        return directions;
    }

    /** The same as the language writes them. */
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
