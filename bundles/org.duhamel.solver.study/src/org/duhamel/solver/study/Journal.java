package org.duhamel.solver.study;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.DigestUtils;
import org.duhamel.analysis.Batch;
import org.duhamel.analysis.Study;
import org.duhamel.model.problem.FileIdentity;
import org.duhamel.model.problem.InputFile;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The saved cases of a sweep, in the folder {@code cases}. Each run appends to the file {@code FINGERPRINT-I-of-N.txt}
 * of its share, where the fingerprint covers the model's text, its settings and the content of its files.
 *
 * <p>The first line is {@link #HEADER}. Each other line has these fields, URL-encoded and parted by tabs: the case,
 * from 0; why it failed; its values; their units; its warnings; the path and the SHA-256 of each further file that it
 * read; and the CRC-32 of all that, which shows a line that a kill cut short. Lists are parted by commas.
 */
final class Journal implements Closeable {
    private static final String MARK = "Duhamel study, format ";
    private static final String HEADER = MARK + 1;
    private static final Pattern NAME = Pattern.compile("(\\p{XDigit}{16})-(\\d{1,9})-of-([1-9]\\d{0,8})\\.txt");

    private final Path folder;
    private final Study study;
    private final Batch batch;
    private final String fingerprint;
    private final Map<InputFile, String> checksums = new ConcurrentHashMap<>();
    private final List<Path> outdated = new ArrayList<>();
    private @Nullable OutputStream out;
    private int shards;

    Journal(Path root, String name, Study study, Batch batch) {
        this.batch = batch;
        this.study = study;
        folder = FileIdentity.realPath(root.resolve(name).resolve("cases"));
        MessageDigest digest = DigestUtils.getSha256Digest();
        Stream.concat(
                        study.definition().stream().map(text -> text.replace("\r\n", "\n")),
                        study.inputs().stream().map(file -> file.path().getFileName() + checksum(file)))
                .forEach(part -> digest.update((part + '\0').getBytes(StandardCharsets.UTF_8)));
        fingerprint = HexFormat.of().formatHex(digest.digest(), 0, 8);
    }

    private String checksum(InputFile file) {
        return checksums.computeIfAbsent(file, _ -> {
            try (InputStream in = Files.newInputStream(file.path())) {
                return DigestUtils.sha256Hex(in);
            } catch (IOException _) {
                return "unreadable";
            }
        });
    }

    /** Passes on each saved case that still holds. */
    void read(Consumer<FinishedCase> found) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.sorted().toList()) {
                Matcher name = NAME.matcher(file.getFileName().toString());
                if (!name.matches() || !isJournal(file)) {
                    continue;
                }
                if (!name.group(1).equals(fingerprint)) {
                    outdated.add(file);
                } else {
                    shards = Math.max(shards, Integer.parseInt(name.group(3)));
                    read(file, found);
                }
            }
        }
    }

    /**
     * Whether a file starts as a journal does, as far as a kill let it get. A name alone proves nothing, since it may
     * be a link to a record.
     */
    private static boolean isJournal(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(MARK.length()), StandardCharsets.ISO_8859_1);
            return MARK.startsWith(start.split("[\n\0]", -1)[0]);
        } catch (NoSuchFileException _) {
            return false;
        }
    }

    private void read(Path file, Consumer<FinishedCase> found) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] fields = line.split("\t", -1);
                if (line.matches(MARK + "\\d+") && !HEADER.equals(line)) {
                    throw new IOException(file + " was saved by a later version of Duhamel");
                }
                if (fields.length == 7
                        && fields[6].equals(crc(line.substring(0, line.lastIndexOf('\t'))))
                        && areUnchanged(decode(fields[5]))) {
                    inputs(decode(fields[5])).forEach(study::noteInput);
                    found.accept(new FinishedCase(
                            Integer.parseInt(fields[0]),
                            String.join("", decode(fields[1])),
                            Vectors.of(decode(fields[2]), Double::parseDouble),
                            decode(fields[3]),
                            decode(fields[4])));
                }
            }
        }
    }

    /** @param files each path, followed by its checksum */
    private static List<InputFile> inputs(List<String> files) {
        return Lists.of(files.size() / 2, k -> InputFile.of(Path.of(files.get(2 * k))));
    }

    private boolean areUnchanged(List<String> files) {
        return IntStream.range(0, files.size() / 2)
                .allMatch(k -> checksum(InputFile.of(Path.of(files.get(2 * k)))).equals(files.get(2 * k + 1)));
    }

    /** Whether cases were found that belong to another text, other settings or other files. */
    boolean foundOutdated() {
        return !outdated.isEmpty();
    }

    void removeOutdated() throws IOException {
        for (Path file : outdated) {
            Files.deleteIfExists(file);
        }
    }

    /** Into how many shares the saved cases were split, or zero if there are none. */
    int shards() {
        return shards;
    }

    /** Hands the line to the operating system at once, so that it outlives this process. */
    synchronized void append(FinishedCase done, List<InputFile> inputs) {
        String line = String.join(
                "\t",
                String.valueOf(done.number()),
                encode(List.of(done.failure())),
                encode(Arrays.stream(done.values()).mapToObj(Double::toString).toList()),
                encode(done.units()),
                encode(done.warnings()),
                encode(inputs.stream()
                        .flatMap(file -> Stream.of(file.path().toString(), checksum(file)))
                        .toList()));
        try {
            OutputStream stream = out;
            if (stream == null) {
                Path file = Files.createDirectories(folder)
                        .resolve(fingerprint + "-" + batch.shard() + "-of-" + batch.shards() + ".txt");
                if (Files.exists(file) && !isJournal(file)) {
                    throw new IOException(file + " holds something other than saved cases");
                }
                // A new line parts this run's first case from one that a kill cut short.
                String start = Files.exists(file) && Files.size(file) > 0 ? "\n" : HEADER + "\n";
                stream = new FileOutputStream(file.toFile(), true);
                out = stream;
                stream.write(start.getBytes(StandardCharsets.US_ASCII));
            }
            stream.write((line + "\t" + crc(line) + "\n").getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each item ends with a comma, so that an empty list differs from one of an empty item. */
    private static String encode(List<String> items) {
        return items.stream()
                .map(item -> URLEncoder.encode(item, StandardCharsets.UTF_8) + ",")
                .collect(Collectors.joining());
    }

    private static List<String> decode(String field) {
        String[] items = field.split(",", -1);
        return Arrays.stream(items, 0, items.length - 1)
                .map(item -> URLDecoder.decode(item, StandardCharsets.UTF_8))
                .toList();
    }

    private static String crc(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.ISO_8859_1));
        return Long.toHexString(crc.getValue());
    }

    @Override
    public synchronized void close() throws IOException {
        OutputStream stream = out;
        if (stream != null) {
            stream.close();
        }
    }
}
