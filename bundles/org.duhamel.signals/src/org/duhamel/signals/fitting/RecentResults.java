package org.duhamel.signals.fitting;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.SpectrumTarget;

/** Keeps the last results by what they were made from, since each case of a study defines its signals anew. */
final class RecentResults<T> {
    private static final int KEPT = 128;

    private final LinkedHashMap<String, SoftReference<T>> results = new LinkedHashMap<>();

    T of(SpectrumTarget target, List<Samples> records, Supplier<T> maker) {
        double[] periods = target.periods();
        String key = digest(Stream.concat(
                        Stream.of(periods, target.at(periods)),
                        records.stream().flatMap(record -> Stream.of(new double[] {record.step()}, record.values())))
                .toList());
        return known(key).orElseGet(() -> kept(key, maker.get()));
    }

    private synchronized Optional<T> known(String key) {
        return Optional.ofNullable(results.get(key)).map(SoftReference::get);
    }

    private synchronized T kept(String key, T result) {
        results.put(key, new SoftReference<>(result));
        if (results.size() > KEPT) {
            results.pollFirstEntry();
        }
        return result;
    }

    private static String digest(List<double[]> arrays) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        for (double[] values : arrays) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length);
            bytes.putInt(values.length).asDoubleBuffer().put(values);
            digest.update(bytes.array());
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
