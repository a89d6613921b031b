package org.duhamel.ui.saving;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.duhamel.io.StagedFiles;
import org.eclipse.core.runtime.ILog;

/**
 * The file {@code NAME.txt} of one draft. Its owner holds a lock on {@code NAME.lock}, which the system frees when the
 * process dies. That tells an abandoned copy from one of another running window.
 */
final class RecoveryCopy {
    private static final String TEXT = ".txt";
    /** The copies of this process. Their locks are not probed, since closing any channel to a file frees its lock. */
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel lock;

    private RecoveryCopy(Path file, FileChannel lock) {
        this.file = file;
        this.lock = lock;
    }

    /** A new copy, in a folder that other users cannot read. */
    static RecoveryCopy create(Path folder) throws IOException {
        if (!Files.isDirectory(folder)
                && Files.getFileAttributeView(Files.createDirectories(folder), PosixFileAttributeView.class)
                        instanceof PosixFileAttributeView access) {
            access.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
        return claim(folder.resolve(UUID.randomUUID() + TEXT)).orElseThrow(() -> new IOException("it is locked"));
    }

    /** Takes over the copies that have no owner. */
    static List<RecoveryCopy> abandoned(Path folder) throws IOException {
        List<RecoveryCopy> copies = new ArrayList<>();
        for (Path file : list(folder, "*" + TEXT)) {
            claim(file).ifPresent(copy -> {
                if (Files.exists(file)) {
                    copies.add(copy);
                } else {
                    // Its owner has removed it since the listing.
                    copy.delete();
                }
            });
        }
        return copies;
    }

    private static List<Path> list(Path folder, String pattern) throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, pattern)) {
                listing.forEach(files::add);
            }
        }
        return files;
    }

    private static synchronized Optional<RecoveryCopy> claim(Path file) throws IOException {
        if (OWNED.contains(file)) {
            return Optional.empty();
        }
        FileChannel channel = FileChannel.open(lockFile(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(channel)) {
            channel.close();
            return Optional.empty();
        }
        OWNED.add(file);
        return Optional.of(new RecoveryCopy(file, channel));
    }

    /** On a file system without locks, a copy that is offered too early is better than none. */
    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException _) {
            return true;
        }
    }

    private static Path lockFile(Path file) {
        return file.resolveSibling(file.getFileName().toString().replace(TEXT, ".lock"));
    }

    Path file() {
        return file;
    }

    Instant time() throws IOException {
        return Files.getLastModifiedTime(file).toInstant();
    }

    Draft read() throws IOException {
        return Draft.decode(Files.readAllBytes(file));
    }

    /** A kill leaves either the earlier draft or this one. */
    void write(Draft draft) throws IOException {
        try (StagedFiles staged = new StagedFiles()) {
            staged.add(file, out -> out.write(draft.encode()));
            staged.commit();
        }
    }

    /** Leaves the copy to a later start. */
    void release() {
        try {
            lock.close();
        } catch (IOException e) {
            ILog.get().warn("The lock of " + file + " cannot be freed", e);
        }
        OWNED.remove(file);
    }

    /** Also removes a write that a kill cut short. */
    void delete() {
        try {
            for (Path partial : list(file.getParent(), "." + file.getFileName() + "*")) {
                Files.deleteIfExists(partial);
            }
            Files.deleteIfExists(file);
            Files.deleteIfExists(lockFile(file));
        } catch (IOException e) {
            ILog.get().warn(file + " cannot be removed", e);
        }
        release();
    }
}
