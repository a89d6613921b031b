package org.duhamel.model.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;

/**
 * A file as it was at one moment. Two are equal while the file has not been written to.
 *
 * @param size in bytes, or −1 for what is no regular file
 * @param modified in nanoseconds since 1970
 */
public record InputFile(Path path, long size, long modified) {
    public static InputFile of(Path file) {
        Path path = file.toAbsolutePath();
        try {
            BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
            return new InputFile(
                    path,
                    found.isRegularFile() ? found.size() : -1,
                    found.lastModifiedTime().to(TimeUnit.NANOSECONDS));
        } catch (IOException _) {
            return new InputFile(path, -1, 0);
        }
    }

    public boolean isUnchanged() {
        return equals(of(path));
    }
}
