package org.duhamel.solver.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.DesignSpectrum;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Shaking;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Remedy;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;
import org.duhamel.numerics.history.OscillatorPeaks;
import org.duhamel.numerics.history.SampledMotion;

/** The pseudo-acceleration that modes get from a curve, or from the mean spectrum of some records. */
sealed interface Demand {
    /** For each oscillator, in SI. */
    double[] of(List<Oscillator> oscillators, IntFunction<String> names, Progress progress);

    /** The same demand, which for a check of accuracy keeps its last value at frequencies above all that it covers. */
    default Demand extended() {
        return this;
    }

    /** The frequencies over which modes begin to follow the ground, for a damping ratio. */
    RigidRange rigidRange(double dampingRatio);

    /** The pseudo-acceleration at zero period. */
    double rigid(double dampingRatio);

    String describe();

    static Demand of(AnalysisContext context) {
        Arguments arguments = context.arguments();
        arguments.exclusive("curve", "signal");
        if (!arguments.has("curve") && !arguments.has("signal")) {
            throw arguments
                    .place()
                    .error(
                            Code.KEY,
                            "'" + arguments.name()
                                    + "' needs the key 'curve' for a design spectrum, or 'signal' for a record. ",
                            Advice.of("Add one of them.", new Remedy.AddKey("curve"), new Remedy.AddKey("signal")));
        }
        return arguments.has("curve")
                ? new Designed(context.designSpectrum(), context, false)
                : new Recorded(context.shakings("signal"));
    }

    /** The demand of a design spectrum. */
    record Designed(DesignSpectrum spectrum, AnalysisContext context, boolean endless) implements Demand {
        @Override
        public Demand extended() {
            return new Designed(spectrum, context, true);
        }

        @Override
        public RigidRange rigidRange(double dampingRatio) {
            Curve curve = spectrum.curve();
            double[] corners = Arrays.stream(curve.corners())
                    .filter(corner -> corner > 0 && Double.isFinite(corner))
                    .toArray();
            double lowest = corners.length > 0 ? corners[0] : Math.min(0.1, curve.highest());
            double highest = Math.min(curve.highest(), 1000 * (corners.length > 0 ? corners[corners.length - 1] : 10));
            double[] hertz = DoubleStream.concat(
                            Arrays.stream(corners), Arrays.stream(Oscillators.spaced(lowest, highest, 2000)))
                    .sorted()
                    .toArray();
            double[] psa = Vectors.of(hertz.length, k -> spectrum.at(hertz[k], dampingRatio));
            return RigidRange.of(hertz, psa, rigid(dampingRatio), curve.use() != Curve.Use.ANY);
        }

        @Override
        public double[] of(List<Oscillator> oscillators, IntFunction<String> names, Progress progress) {
            Curve curve = spectrum.curve();
            if (curve.use() == Curve.Use.SPECTRUM_AT_5_PERCENT
                    && oscillators.stream().anyMatch(oscillator -> Math.abs(oscillator.zeta() - 0.05) > 0.005)) {
                context.warn(
                        Code.ACCURACY,
                        "'" + curve.name()
                                + "' holds for 5% damping, and is used as it is although the modes have other ratios. Those count only in CQC. If the spectrum should change with them, apply a 'scale'.");
            }
            return Vectors.of(oscillators.size(), k -> {
                double own = oscillators.get(k).omega() / (2 * Math.PI);
                double frequency = endless ? Math.min(own, curve.highest()) : own;
                if (!curve.covers(frequency)) {
                    Argument key = context.arguments().get("curve");
                    throw key.error(
                            Code.VALUE,
                            "The period of " + names.apply(k) + ", " + Unit.SECOND.format(1 / frequency)
                                    + ", lies outside '" + curve.name() + "', which runs from "
                                    + Unit.SECOND.format(1 / curve.highest()) + " to "
                                    + Unit.SECOND.format(1 / curve.lowest()) + ". "
                                    + (frequency < curve.lowest()
                                            ? "Use a table that reaches that period."
                                            : "Extend it down to a period of 0, or use fewer 'modes'."));
                }
                return spectrum.at(frequency, oscillators.get(k).zeta());
            });
        }

        @Override
        public double rigid(double dampingRatio) {
            return spectrum.at(spectrum.curve().highest(), dampingRatio);
        }

        @Override
        public String describe() {
            return "the curve '" + spectrum.curve().name() + "'";
        }
    }

    /** The demand of the mean spectrum of some records. */
    record Recorded(List<Shaking> signals) implements Demand {
        @Override
        public RigidRange rigidRange(double dampingRatio) {
            Shaking first = signals.getFirst();
            double step = first.signal().step().orElse(first.end() / 100);
            double[] hertz = Oscillators.spaced(0.25 / first.end(), 2 / step, 100);
            List<Oscillator> oscillators = Arrays.stream(hertz)
                    .mapToObj(frequency -> new Oscillator(2 * Math.PI * frequency, dampingRatio))
                    .toList();
            return RigidRange.of(hertz, of(oscillators, _ -> "", Progress.NONE), rigid(dampingRatio), false);
        }

        @Override
        public double[] of(List<Oscillator> oscillators, IntFunction<String> names, Progress progress) {
            double[] mean = new double[oscillators.size()];
            for (Shaking signal : signals) {
                List<OscillatorPeaks> peaks =
                        signal.peaks(oscillators, new SampledMotion.Wanted(false, true), progress);
                double[] psa = Vectors.of(
                        mean.length,
                        k -> Ordinate.PSA.of(peaks.get(k), oscillators.get(k).omega()));
                Vectors.addTo(mean, 1.0 / signals.size(), psa);
            }
            return mean;
        }

        @Override
        public double rigid(double dampingRatio) {
            return of(List.of(new Oscillator(Double.POSITIVE_INFINITY, 0)), _ -> "", Progress.NONE)[0];
        }

        @Override
        public String describe() {
            return signals.size() == 1
                    ? "the spectrum of '" + signals.getFirst().signal().name() + "'"
                    : "the mean spectrum of " + Wording.count(signals.size(), "record");
        }
    }
}
