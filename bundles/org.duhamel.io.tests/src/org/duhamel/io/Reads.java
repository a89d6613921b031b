package org.duhamel.io;

import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;

/** Reads the content of a file, given as a text or as bytes, through the installed readers. */
final class Reads {
    private Reads() {}

    static RecordFile file(Object content) {
        return new RecordFile(
                content instanceof byte[] bytes ? bytes : content.toString().getBytes(StandardCharsets.UTF_8));
    }

    static List<Channel> channels(Object content) {
        try {
            return Extensions.installed().channels(file(content));
        } catch (RecordException e) {
            throw new AssertionError(e.describe(Path.of("file")) + "\n" + content, e);
        }
    }

    /** Asserts one channel with the specimens' values and step, in a unit, and with no remark. */
    static Channel same(Object content, String unit) {
        List<Channel> channels = channels(content);
        assertEquals(1, channels.size(), content::toString);
        assertEquals(List.of(), channels.getFirst().remarks(), content::toString);
        return same(channels.getFirst(), unit);
    }

    static Channel same(Channel channel, String unit) {
        assertArrayEquals(Specimens.VALUES, channel.values());
        assertEquals(unit, channel.unit(), channel.name());
        assertEquals(new Channel.Even(0.02), channel.timing());
        return channel;
    }

    static void remarks(Object content, String... words) {
        assertSays(channels(content).getFirst().remarks().toString(), words);
    }

    static void refused(Object content, String... words) {
        assertSays(
                assertThrows(
                                RecordException.class,
                                () -> Extensions.installed().channels(file(content)),
                                content::toString)
                        .describe(Path.of("file")),
                words);
    }
}
