package org.duhamel.model.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Decodes text as editors and spreadsheets save it. */
public final class TextFiles {
    private static final int MOST_STRAYS = 100;
    private static final int PIECE = 1 << 18;

    private TextFiles() {}

    /**
     * The bytes of a file no larger than a limit.
     *
     * @throws IOException with a message fit for the user
     */
    public static byte[] read(Path file, int limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > limit
                    ? null
                    : Files.isRegularFile(file) ? inPieces(in, (int) Files.size(file)) : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new IOException(
                        "it is larger than the limit of " + limit / 1_000_000 + " MB. Split or shorten it.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new IOException("there is no such file. " + respelling(file).text(), e);
        } catch (AccessDeniedException e) {
            throw new IOException("permission is denied. Make it readable.", e);
        }
    }

    /** Java reads through a native buffer as large as the request, which would hold a large file a second time. */
    private static byte[] inPieces(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        int filled = 0;
        for (int count = 1; filled < size && count > 0; filled += count) {
            count = in.readNBytes(bytes, filled, Math.min(PIECE, size - filled));
        }
        return filled < size ? Arrays.copyOf(bytes, filled) : bytes;
    }

    /** Offers the file of the same folder whose name is closest to that of a missing one. */
    public static Advice respelling(Path file) {
        String[] names = Files.exists(file)
                ? null
                : file.toAbsolutePath().resolveSibling(".").toFile().list();
        return Advice.closest(
                String.valueOf(file.getFileName()),
                names == null ? List.of() : List.of(names),
                "Check its name and folder.");
    }

    /**
     * UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. What is none of them is read in a Windows code page.
     */
    public static String decode(byte[] bytes) {
        Charset encoding = encoding(bytes);
        // Without its mark, a text in ASCII takes one byte a character.
        int mark = StandardCharsets.UTF_8.equals(encoding) && hasUtf8Mark(bytes) ? 3 : 0;
        String text = new String(bytes, mark, bytes.length - mark, encoding);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** The encoding in which {@link #decode} reads some bytes. */
    public static Charset encoding(byte[] bytes) {
        return wideEncoding(bytes)
                .orElseGet(() -> isUtf8(bytes)
                        ? StandardCharsets.UTF_8
                        : Charset.forName(isCyrillic(bytes) ? "windows-1251" : "windows-1252"));
    }

    /** Accented letters stand singly among plain ones, and Cyrillic ones fill whole words. That code page has no ². */
    private static boolean isCyrillic(byte[] bytes) {
        int joined = 0;
        int letters = 0;
        for (int i = 1; i < bytes.length; i++) {
            if (bytes[i] == (byte) '²') {
                return false;
            }
            if ((bytes[i] & 0xC0) == 0xC0) {
                letters++;
                joined += (bytes[i - 1] & 0xC0) == 0xC0 ? 1 : 0;
            }
        }
        return joined > 3 && joined > 0.6 * letters;
    }

    private static boolean hasUtf8Mark(byte[] bytes) {
        return bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
    }

    /** A stray byte, as from a pasted comment, leaves a text in UTF-8 if as many of its characters are sound. */
    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(1 << 14);
        int strays = 0;
        long continuations = 0;
        while (input.hasRemaining() && strays < MOST_STRAYS) {
            int from = input.position();
            CoderResult result = decoder.decode(input, scratch.clear(), true);
            continuations += input.position() - from - scratch.position();
            if (result.isError()) {
                strays++;
                input.position(input.position() + result.length());
            }
        }
        return hasUtf8Mark(bytes) || strays < MOST_STRAYS && continuations >= strays;
    }

    private static Optional<Charset> wideEncoding(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Optional.of(start < 0 ? StandardCharsets.UTF_32LE : StandardCharsets.UTF_32BE);
        }
        if (start >>> 16 == 0xFFFE || bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start >>> 16 == 0xFEFF || bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
