package org.duhamel.analysis.internal;

import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;

/** The message for a fault in a plugin's own code. */
public final class PluginFailure {
    private PluginFailure() {}

    /** @param what such as "analysis kind 'modal'" */
    public static ModelException at(Place place, String what, String plugin, Throwable thrown) {
        Throwable cause =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        return place.error(
                Code.PLUGIN,
                "The " + what + " of the plugin " + plugin + " failed (" + cause
                        + "). Report this to its authors, with the model.");
    }
}
