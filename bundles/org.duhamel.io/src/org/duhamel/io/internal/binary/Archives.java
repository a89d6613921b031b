package org.duhamel.io.internal.binary;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.model.problem.Limits;

/** Unpacks zip archives within the limit on a file's size, and checks each entry's length and checksum. */
public final class Archives {
    private Archives() {}

    /** Takes an entry, and reads as much of it as it needs. */
    public interface Visitor {
        void visit(String name, InputStream content) throws IOException, RecordException;
    }

    /** @throws IOException if the archive is damaged */
    public static void unpack(byte[] bytes, Visitor visitor) throws IOException, RecordException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long room = Limits.DATA_FILE;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                room -= Math.max(0, entry.getSize());
                if (room < 0) {
                    throw RecordException.tooLarge();
                }
                try (CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                        BoundedInputStream in = BoundedInputStream.builder()
                                .setInputStream(checked)
                                .setMaxCount(Math.max(0, entry.getSize()) + 1)
                                .get()) {
                    visitor.visit(entry.getName(), in);
                    in.transferTo(OutputStream.nullOutputStream());
                    if (in.getCount() != entry.getSize()
                            || checked.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName());
                    }
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new IOException(e);
        }
    }
}
