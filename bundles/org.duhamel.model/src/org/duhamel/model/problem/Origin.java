package org.duhamel.model.problem;

import java.nio.file.Path;
import java.util.Map;

/**
 * Where an object of a Domain is written, so that a message about it lands there.
 *
 * @param name where its name stands; for an action, what it acts on
 * @param statement the whole of it
 * @param values where the value of each key stands; for an action, its size under the key {@code value}
 */
public record Origin(Place name, Place statement, Map<String, Place> values) {
    /** For an object that is written nowhere, such as one made in Java. */
    public static final Origin NONE = at(new Place(new Source("Domain", Path.of(""), ""), 0, 0));

    /** For an object of which one place is known, such as the line of a file. */
    public static Origin at(Place place) {
        return new Origin(place, place, Map.of());
    }

    /** Where the value of a key stands, or else the name. */
    public Place of(String key) {
        return values.getOrDefault(key, name);
    }
}
