package org.duhamel.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** A design spectrum at 5% damping over a range of periods, which records are to meet. */
public record SpectrumTarget(DesignSpectrum spectrum, double from, double to) {
    public static final double DAMPING = 0.05;

    /** The share of the target by which a matched record may miss it, and the mean of a suite may fall below it. */
    public static final double TOLERANCE = 0.1;

    /** The relative spacing of the periods. A spectrum at 5% changes by at most about 3% between two of them. */
    private static final double SPACING = 0.004;

    private static final double WIDEST = 1e4;

    /** From the keys {@code curve} and {@code periods}. */
    public static SpectrumTarget of(Curve curve, Arguments arguments) {
        DesignSpectrum spectrum = DesignSpectrum.of(curve, arguments);
        Argument key = arguments.get("periods");
        double[] ends = key.numbers();
        if (ends.length != 2 || ends[0] >= ends[1]) {
            throw key.error(Code.VALUE, "'periods' needs the shortest and the longest period, as in [0.1 s, 2 s].");
        }
        if (ends[1] > WIDEST * ends[0] || ends[0] < 1e-9 || ends[1] > 1e9) {
            throw key.error(
                    Code.LIMIT,
                    "The periods may span a factor of 10,000 at most, between 1e-9 s and 1e9 s. Narrow the range.");
        }
        SpectrumTarget target = new SpectrumTarget(spectrum, ends[0], ends[1]);
        for (double period : DoubleStream.concat(Arrays.stream(ends), Arrays.stream(target.periods()))
                .toArray()) {
            double value = spectrum.at(1 / period, DAMPING);
            if (!(value > 0)) {
                throw key.error(
                        Code.VALUE,
                        "'" + curve.name() + "' " + (Double.isNaN(value) ? "does not reach" : "is not above zero at")
                                + " a period of " + Unit.SECOND.format(period)
                                + ". Narrow the range, or extend the curve.");
            }
        }
        return target;
    }

    /** Periods that cover the range closely, evenly spaced on a logarithmic axis. */
    public double[] evenPeriods() {
        return Oscillators.spaced(from, to, 2 + (int) (Math.log(to / from) / SPACING));
    }

    /** The same with the corners of the curve, in rising order. */
    public double[] periods() {
        return DoubleStream.concat(
                        Arrays.stream(evenPeriods()),
                        Arrays.stream(spectrum.curve().corners())
                                .map(frequency -> 1 / frequency)
                                .filter(period -> period > from && period < to))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Its pseudo-accelerations, in SI. */
    public double[] at(double[] periods) {
        return Arrays.stream(periods)
                .map(period -> spectrum.at(1 / period, DAMPING))
                .toArray();
    }

    /** A record's spectrum over the target's. */
    public double[] ratios(Shaking record, double[] periods, Progress progress) {
        double[] own = record.pseudo(periods, DAMPING, progress);
        double[] wanted = at(periods);
        return Vectors.of(own.length, k -> own[k] / wanted[k]);
    }

    /** The factor that brings a record closest to it, by least squares in the logarithms. */
    public double factor(Shaking record) {
        return Math.exp(-Arrays.stream(ratios(record, evenPeriods(), Progress.NONE))
                .map(Math::log)
                .average()
                .orElseThrow());
    }

    /** Its name and its range, for a sentence. */
    public String describe() {
        return "'" + spectrum.curve().name() + "' from " + Unit.SECOND.format(from) + " to " + Unit.SECOND.format(to);
    }
}
