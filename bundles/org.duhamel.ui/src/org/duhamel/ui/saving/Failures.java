package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for a failure to write, since the messages of Java's exceptions often hold only the path. */
final class Failures {
    private Failures() {}

    static String cause(IOException failure) {
        return switch (failure) {
            case AccessDeniedException _ -> "permission is denied";
            case NoSuchFileException _ -> "its folder is missing";
            case FileAlreadyExistsException taken -> "the file " + taken.getFile() + " is in the way";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> String.valueOf(failure.getMessage());
        };
    }
}
