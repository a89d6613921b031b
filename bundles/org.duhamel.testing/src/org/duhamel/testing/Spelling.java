package org.duhamel.testing;

import java.util.Optional;
import org.duhamel.numerics.Matrix;

/**
 * One of the ways to write the same model.
 *
 * @param imperial whether its bare numbers are in kips and inches
 * @param order the seed that shuffles its declarations, or zero
 * @param split whether its first beam is written as two
 * @param divisions what every beam gets in place of its own
 */
public record Spelling(Matrix turn, boolean imperial, int order, boolean split, Optional<String> divisions) {
    public static final Spelling PLAIN = new Spelling(Matrix.identity(3), false, 0, false, Optional.empty());

    public static Spelling divided(String divisions) {
        return new Spelling(PLAIN.turn, false, 0, false, Optional.of(divisions));
    }

    /** Rodrigues's formula, for a unit axis. */
    public static Matrix rotation(double[] axis, double angle) {
        double[][] cross = {{0, -axis[2], axis[1]}, {axis[2], 0, -axis[0]}, {-axis[1], axis[0], 0}};
        return Matrix.of(
                3,
                3,
                (i, j) -> (i == j ? Math.cos(angle) : 0)
                        + Math.sin(angle) * cross[i][j]
                        + (1 - Math.cos(angle)) * axis[i] * axis[j]);
    }

    /** A value in SI as a bare number, by the powers of force and of length in its unit. */
    public double bare(double value, int force, int length) {
        return imperial ? value / (Math.pow(4448.2216152605, force) * Math.pow(0.0254, length)) : value;
    }
}
