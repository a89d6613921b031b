package org.duhamel.model.value;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;

/** A string, with the folder that it starts from when it is used as a path. */
public record Text(String text, Path folder) implements Value {
    /** The file that it names. Backslashes part folders on any system. */
    public Path path(Place place) {
        try {
            Path literal = folder.resolve(text);
            return Files.exists(literal) ? literal : folder.resolve(text.replace('\\', '/'));
        } catch (InvalidPathException _) {
            throw place.error(
                    Code.FILE, place.quote() + " is not a possible path on this system. Check its characters.");
        }
    }

    @Override
    public String describe() {
        return "a string";
    }
}
