package org.duhamel.ui.saving;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes files without replacing any. */
public final class NewFiles {
    private NewFiles() {}

    /** The first free one of {@code NAME+tag.EXT}, {@code NAME+tag_2.EXT} and so on, in the folder of a file. */
    public static Path free(Path file, String tag) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        for (int number = 1; ; number++) {
            Path other = file.resolveSibling(
                    name.substring(0, dot) + tag + (number == 1 ? "" : "_" + number) + name.substring(dot));
            if (!Files.exists(other, LinkOption.NOFOLLOW_LINKS)) {
                return other;
            }
        }
    }

    /** Writes a text through to the disk. It fails where the name is taken, and a failure leaves no part behind. */
    public static void write(Path file, String text) throws IOException {
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        try (out) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }
}
