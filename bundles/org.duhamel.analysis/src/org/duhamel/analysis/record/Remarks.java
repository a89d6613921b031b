package org.duhamel.analysis.record;

import java.util.List;
import java.util.stream.Stream;

/** Adds remarks to a {@link Channel} that is already made. */
public final class Remarks {
    private Remarks() {}

    /** The channel with further remarks after its own. */
    public static Channel added(Channel channel, List<String> remarks) {
        List<String> all =
                Stream.concat(channel.remarks().stream(), remarks.stream()).toList();
        return new Channel(channel.name(), channel.values(), channel.unit(), channel.timing(), all);
    }
}
