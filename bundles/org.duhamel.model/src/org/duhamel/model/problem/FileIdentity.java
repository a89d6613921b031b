package org.duhamel.model.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Which file a path leads to. Two are equal for one file, whatever links, {@code ..} or letter case their paths have.
 *
 * @param key the file system's own key of the file, or its real path where it has no key or does not exist
 */
public record FileIdentity(Object key) {
    /** As many as Linux follows before it reports a loop. */
    private static final int MOST_LINKS = 40;

    public static FileIdentity of(Path file) {
        Path real = realPath(file);
        try {
            Object key = Files.readAttributes(real, BasicFileAttributes.class).fileKey();
            return new FileIdentity(key == null ? real : key);
        } catch (IOException _) {
            return new FileIdentity(real);
        }
    }

    public static boolean same(Path one, Path other) {
        return of(one).equals(of(other));
    }

    /** Like {@link Path#toRealPath}, but also for a path whose end, or whose link's target, is yet to be made. */
    public static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException _) {
            return walk(file.toAbsolutePath());
        }
    }

    private static Path walk(Path whole) {
        Path real = whole.getRoot();
        int links = 0;
        Deque<Path> names = new ArrayDeque<>();
        whole.forEach(names::add);
        while (!names.isEmpty()) {
            real = real.resolve(names.pop()).normalize();
            try {
                if (Files.isSymbolicLink(real) && links++ < MOST_LINKS) {
                    Path target = real.resolveSibling(Files.readSymbolicLink(real));
                    IntStream.range(0, target.getNameCount())
                            .forEach(k -> names.push(target.getName(target.getNameCount() - 1 - k)));
                    real = target.getRoot();
                } else {
                    real = real.toRealPath();
                }
            } catch (IOException _) {
                // What does not exist keeps its name.
            }
        }
        return real;
    }
}
