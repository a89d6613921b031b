package org.duhamel.model.problem;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The end of a message, which says what to do: in words for the user, and as remedies for an editor. */
public record Advice(String text, List<Remedy> remedies) {
    public static final Advice NONE = of("");

    public static Advice of(String text, Remedy... remedies) {
        return new Advice(text, List.of(remedies));
    }

    /** Offers the known word that is closest to a mistyped one, or else gives the fallback. */
    public static Advice closest(String typed, Collection<String> known, String fallback) {
        return Wording.closest(typed, known)
                .map(word -> of(
                        (word.equalsIgnoreCase(typed) ? "Letter case matters: did" : "Did") + " you mean '" + word
                                + "'?",
                        new Remedy.Replace(typed, word)))
                .orElse(of(fallback));
    }

    /** Offers the closest of some choices, or else lists them all. */
    public static Advice choices(String typed, Collection<String> known) {
        return closest(typed, known, known.isEmpty() ? "There are none." : "Use " + Wording.either(known) + ".");
    }

    /** This advice, followed by more. */
    public Advice and(Advice more) {
        return new Advice(
                text + more.text,
                Stream.concat(remedies.stream(), more.remedies.stream()).toList());
    }
}
