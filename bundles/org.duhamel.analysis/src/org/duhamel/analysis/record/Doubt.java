package org.duhamel.analysis.record;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A fact that a record file leaves open, and that the user can give as a key. It is carried in a {@link Channel}'s
 * remarks, marked by their last sentence, because that promised record can get no new component.
 */
public enum Doubt {
    /** The time between the samples. */
    STEP("step"),
    /** What 1 in the file means. */
    UNIT("unit");

    private final String key;

    Doubt(String key) {
        this.key = key;
    }

    /** A remark that is shown only while the user does not give the key. */
    public String remark(String cause) {
        return cause + remedy(Reading.Notation.KEYS);
    }

    private String remedy(Reading.Notation notation) {
        return " Give " + notation.name(key) + " to settle it.";
    }

    /** The cause that a remark gives, if it is of this kind. */
    Optional<String> cause(String remark) {
        String remedy = remedy(Reading.Notation.KEYS);
        return remark.endsWith(remedy)
                ? Optional.of(remark.substring(0, remark.length() - remedy.length()))
                : Optional.empty();
    }

    private boolean isSettledBy(Reading reading) {
        return this == STEP ? reading.step().isPresent() : reading.unit().isPresent();
    }

    /** A remark in the reading's notation, or none where the reading settles it. */
    static Stream<String> shown(String remark, Reading reading) {
        for (Doubt doubt : values()) {
            Optional<String> cause = doubt.cause(remark);
            if (cause.isPresent()) {
                return doubt.isSettledBy(reading)
                        ? Stream.empty()
                        : Stream.of(cause.get() + doubt.remedy(reading.notation()));
            }
        }
        return Stream.of(remark);
    }
}
