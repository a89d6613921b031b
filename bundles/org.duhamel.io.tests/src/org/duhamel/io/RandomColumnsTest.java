package org.duhamel.io;

import static org.duhamel.testing.Run.assertSays;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.record.Channel;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.numerics.Vectors;
import org.junit.jupiter.api.Test;

/** A random record under a random header, in a random layout, is read rightly, or else not without a word. */
class RandomColumnsTest {
    private static final int TRIALS = Integer.getInteger("duhamel.trials", 400);
    private static final List<String> PROSE = List.of(
            "Bench test",
            "Imperial Valley 1940 El Centro",
            "Kobe, Japan, Takatori",
            "Station: 12",
            "Magnitude 6.9  Depth 17 km",
            "Date 2000-01-31 10:00:00",
            "filtered between 0.1 and 25 Hz",
            "Run 3 of 5",
            "Sensitivity = 100 mV/g",
            "corrected acceleration record",
            "-----",
            "");

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static double[] values(Random random) {
        double[] values = new double[random.nextInt(30, 130)];
        double memory = pick(random, List.of(0.0, 0.7, 0.95));
        for (int i = 1; i < values.length; i++) {
            values[i] = Math.rint(1e4 * (memory * values[i - 1] + 0.1 * random.nextGaussian())) / 1e4 + 0.0;
        }
        return values;
    }

    private static String text(Random random, double[] values, int rate) {
        List<String> header = new ArrayList<>();
        IntStream.range(0, random.nextInt(4)).forEach(_ -> header.add(pick(random, PROSE)));
        double step = 1.0 / rate;
        header.add(pick(
                random,
                List.of(
                        "dt = " + step + " s",
                        "dt = 1/" + rate,
                        "Sample rate: " + rate + " Hz",
                        "Time step (ms): " + 1000.0 / rate,
                        "fs=" + rate)));
        header.add(pick(
                random,
                List.of(
                        "Units: g",
                        "Acceleration in g",
                        "unit = G",
                        "Peak acceleration (g) = " + Vectors.maxAbs(values))));
        header.add(pick(random, List.of("", "", "NPTS = " + values.length, "Number of points: " + values.length)));
        Collections.shuffle(header, random);
        String mark = pick(random, List.of("", "", "# "));
        String gap = pick(random, List.of(" ", ",", ";", "\t"));
        String body = switch (random.nextInt(3)) {
            case 0 -> Specimens.block(values, 1, "%.4f");
            case 1 -> Specimens.block(values, pick(random, List.of(4, 5, 8, 10)), "%.4f" + gap);
            default ->
                pick(random, List.of("", "time" + gap + "acc\n"))
                        + IntStream.range(0, values.length)
                                .mapToObj(i -> Specimens.format("%.4f%s%.4f\n", i * step, gap, values[i]))
                                .collect(Collectors.joining());
        };
        return header.stream().map(line -> mark + line + "\n").collect(Collectors.joining()) + body;
    }

    @Test
    void nothingIsMisreadInSilenceAndMostIsRead() {
        int right = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(31L * seed * seed + seed);
            double[] values = values(random);
            int rate = pick(random, List.of(50, 100, 200, 2000));
            String text = text(random, values, rate);
            try {
                List<Channel> channels = Extensions.installed().channels(Reads.file(text));
                Channel first = channels.getFirst();
                boolean same = channels.size() == 1
                        && Arrays.equals(values, first.values())
                        && "g".equals(first.unit())
                        && first.timing() instanceof Channel.Even(double step)
                        && Math.abs(step * rate - 1) < 1e-12;
                assertTrue(same || !first.remarks().isEmpty(), text);
                right += same ? 1 : 0;
            } catch (RecordException e) {
                assertSays(e.getMessage());
            }
        }
        assertTrue(right > 0.97 * TRIALS, right + " were read rightly");
    }
}
