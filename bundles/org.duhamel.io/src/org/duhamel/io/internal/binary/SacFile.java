package org.duhamel.io.internal.binary;

import edu.sc.seis.seisFile.sac.SacConstants;
import edu.sc.seis.seisFile.sac.SacHeader;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.Doubt;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.io.internal.text.Times;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** The series in a SAC file. Where it is unevenly sampled, the times follow all the values. */
final class SacFile {
    static final int REALS = 70;
    static final int HEADER = 632;

    /** The place of the header's version among its integers, from 0. */
    static final int VERSION = 6;

    private static final Map<Integer, String> UNITS =
            Map.of(SacConstants.IDISP, "m", SacConstants.IVEL, "m/s", SacConstants.IACC, "m/s^2");

    private SacFile() {}

    static Channel channel(ByteBuffer bytes) throws RecordException {
        SacHeader header = header(bytes);
        if (header.getIftype() != SacConstants.ITIME && header.getIftype() != SacConstants.INT_UNDEF) {
            throw new RecordException(
                    0,
                    "it is a SAC file of a spectrum or of general data, and no record in time. Use the time series, or set IFTYPE to ITIME if it is one.");
        }
        int count = header.getNpts();
        boolean even = header.getLeven() != SacConstants.FALSE;
        BinarySeries.requireRoom(count, 1);
        ByteBuffer data = bytes.position(HEADER);
        long surplus = data.remaining() - (even ? 1L : 2L) * Float.BYTES * count;
        if (count < 2 || surplus < 0) {
            throw BinarySeries.damaged("a SAC file of " + Wording.count(count, "sample"));
        }
        List<String> remarks = new ArrayList<>();
        // Version 7 has a footer.
        if (surplus > 0 && bytes.getInt(Integer.BYTES * (REALS + VERSION)) < 7) {
            remarks.add(
                    "It has more values than the " + count
                            + " that its header promises, and the rest are ignored. Correct NPTS if they belong to the record.");
        }
        double[] values = BinarySeries.requireFinite(Vectors.of(count, i -> NumberType.SINGLE.get(data, i)));
        Channel.Timing timing;
        if (even) {
            timing = Times.step(BinarySeries.meant(header.getDelta()), 0);
        } else {
            double[] times = BinarySeries.requireFinite(Vectors.of(count, i -> NumberType.SINGLE.get(data, count + i)));
            timing = Times.rounded(times, 1, Math.ulp((float) Vectors.maxAbs(times)), _ -> 0, remarks::add);
        }
        String name =
                header.getKcmpnm().replaceAll("(?s)\\x00.*|-12345|[^ -~]", "").strip();
        return new Channel(name.isEmpty() ? "1" : name, values, unit(header, remarks), timing, remarks);
    }

    /** The library knows only version 6, whose header is the same. */
    private static SacHeader header(ByteBuffer bytes) throws RecordException {
        byte[] start = Arrays.copyOf(bytes.array(), HEADER);
        ByteBuffer.wrap(start).order(bytes.order()).putInt(Integer.BYTES * (REALS + VERSION), 6);
        try {
            return new SacHeader(new DataInputStream(new ByteArrayInputStream(start)));
        } catch (IOException _) {
            throw BinarySeries.damaged("a SAC file");
        }
    }

    /** The format defines motions in nanometres, but programs write metres and centimetres under the same mark. */
    private static String unit(SacHeader header, List<String> remarks) {
        if (header.getScale() != SacConstants.FLOAT_UNDEF && header.getScale() != 1 && header.getScale() != 0) {
            remarks.add(Doubt.UNIT.remark(
                    "Its header has a scale of " + Wording.number(header.getScale()) + ", which is not applied."));
        }
        String unit = UNITS.get(header.getIdep());
        if (unit == null) {
            return "";
        }
        remarks.add(Doubt.UNIT.remark("Its values are taken to be in n" + unit
                + ", as the SAC format defines, but many programs write " + unit + " or c" + unit + " instead."));
        return "1e-9 " + unit;
    }
}
