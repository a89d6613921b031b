package org.duhamel.model.value;

import java.nio.file.Path;

/** A string, with the folder that it starts from when it is used as a path. */
public record Text(String text, Path folder) implements Value {
    @Override
    public String describe() {
        return "a string";
    }
}
