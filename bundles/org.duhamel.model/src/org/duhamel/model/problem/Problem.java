package org.duhamel.model.problem;

import java.util.Locale;

/** A message to the user: what is wrong, in the model's own names, and what to do. */
public record Problem(Severity severity, Place place, Code code, String message) {
    /** {@code file:line:column: error: message [code]}. */
    @Override
    public String toString() {
        return place + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message + " ["
                + code.name().toLowerCase(Locale.ROOT) + "]";
    }
}
