package org.duhamel.io.internal.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;
import org.duhamel.analysis.record.RecordReader;
import org.duhamel.io.internal.text.Times;
import org.duhamel.numerics.Vectors;

/** WAV files of recorders and analysers. Whole numbers become fractions of full scale, as in MATLAB's audioread. */
public final class WavReader implements RecordReader {
    /** The bytes of a chunk's name and length. */
    private static final int CHUNK = 8;

    private static final int FIRST_CHUNK = 12;
    private static final int FRAME_SIZE = 12;

    @Override
    public boolean recognises(RecordFile file) {
        byte[] bytes = file.bytes();
        return file.startsWith('R', 'I', 'F', 'F')
                && bytes.length >= 12
                && "WAVE".equals(new String(bytes, 8, 4, StandardCharsets.ISO_8859_1));
    }

    @Override
    public List<Channel> read(RecordFile file) throws RecordException {
        byte[] bytes = file.bytes();
        // Some writers understate the length of the whole, at which the library would stop.
        ByteBuffer whole =
                ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN).putInt(4, bytes.length - CHUNK);
        try (AudioInputStream stream = AudioSystem.getAudioInputStream(new ByteArrayInputStream(whole.array()))) {
            AudioFormat format = stream.getFormat();
            NumberType type = type(format);
            long frames = stream.getFrameLength();
            if (frames < 2
                    || frames * format.getFrameSize() > bytes.length
                    || format.getFrameSize() != statedFrameSize(whole)) {
                throw BinarySeries.damaged("a WAV file");
            }
            BinarySeries.requireRoom(frames, format.getChannels());
            byte[] data = new byte[(int) frames * format.getFrameSize()];
            if (stream.readNBytes(data, 0, data.length) < data.length) {
                throw BinarySeries.damaged("a WAV file");
            }
            List<Channel> channels = new ArrayList<>();
            for (int c = 0; c < format.getChannels(); c++) {
                channels.add(channel(ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN), format, type, c));
            }
            return channels;
        } catch (UnsupportedAudioFileException _) {
            throw compressed();
        } catch (IOException | RuntimeException _) {
            throw BinarySeries.damaged("a WAV file");
        }
    }

    /** The library works a frame's size out from the bits, and so would misread 24 bits that are kept in four bytes. */
    private static int statedFrameSize(ByteBuffer file) {
        int at = FIRST_CHUNK;
        while (!"fmt ".equals(new String(file.array(), at, 4, StandardCharsets.ISO_8859_1))) {
            at += CHUNK + Math.max(0, file.getInt(at + 4) + 1 & ~1);
        }
        return file.getChar(at + CHUNK + FRAME_SIZE);
    }

    private static RecordException compressed() {
        return new RecordException(
                0,
                "it is a WAV file that is compressed or damaged. Save it as PCM or as floating point, for example with SoX.");
    }

    /** A sample of 12 or 20 bits stands in the upper bits of its bytes, so only those count. */
    private static NumberType type(AudioFormat format) throws RecordException {
        int size = format.getFrameSize() / format.getChannels();
        AudioFormat.Encoding encoding = format.getEncoding();
        List<NumberType> types = encoding.equals(AudioFormat.Encoding.PCM_FLOAT)
                ? List.of(NumberType.SINGLE, NumberType.DOUBLE)
                : encoding.equals(AudioFormat.Encoding.PCM_UNSIGNED)
                        ? List.of(NumberType.UINT8)
                        : encoding.equals(AudioFormat.Encoding.PCM_SIGNED)
                                ? List.of(NumberType.INT16, NumberType.INT24, NumberType.INT32, NumberType.INT64)
                                : List.of();
        return types.stream().filter(type -> type.size() == size).findFirst().orElseThrow(WavReader::compressed);
    }

    private static Channel channel(ByteBuffer data, AudioFormat format, NumberType type, int channel)
            throws RecordException {
        boolean whole = !format.getEncoding().equals(AudioFormat.Encoding.PCM_FLOAT);
        double full = whole ? Math.scalb(1.0, 8 * type.size() - 1) : 1;
        double zero = type == NumberType.UINT8 ? full : 0;
        double[] values = BinarySeries.requireFinite(Vectors.of(
                data.limit() / format.getFrameSize(),
                i -> (type.get(data, i * format.getChannels() + channel) - zero) / full));
        List<String> remarks = new ArrayList<>();
        if (whole) {
            remarks.add(Doubt.UNIT.remark("In a WAV file of whole numbers, 1 stands for full scale."));
            long clipped = IntStream.range(1, values.length)
                    .filter(i -> values[i] == values[i - 1] && Math.abs(values[i]) >= 1 - 1 / full)
                    .count();
            if (clipped > 1) {
                remarks.add(
                        "Its channel " + (channel + 1)
                                + " stays at full scale for several samples, so its peaks may be clipped. Check the recorder's range.");
            }
        }
        return new Channel(
                String.valueOf(channel + 1), values, "", Times.step(1.0 / format.getSampleRate(), 0), remarks);
    }
}
