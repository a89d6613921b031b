package org.duhamel.solver.spectrum;

import java.util.List;
import java.util.function.IntFunction;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Curve;
import org.duhamel.model.problem.Code;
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

    /** That of a rigid body. */
    double rigid(double dampingRatio);

    String describe();

    static Demand of(AnalysisContext context) {
        context.arguments().exclusive("curve", "signal");
        if (!context.arguments().has("curve") && !context.arguments().has("signal")) {
            throw context.error(
                    Code.KEY,
                    "'" + context.arguments().name()
                            + "' needs the key 'curve' for a design spectrum, or 'signal' for a record. Add one of them.");
        }
        return context.arguments().has("curve")
                ? new Designed(DesignSpectrum.of(context), context)
                : new Recorded(Shaking.of(context, "signal"));
    }

    /** From a curve. */
    record Designed(DesignSpectrum spectrum, AnalysisContext context) implements Demand {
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
                double frequency = oscillators.get(k).omega() / (2 * Math.PI);
                if (!curve.covers(frequency)) {
                    throw context.arguments()
                            .get("curve")
                            .error(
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

    /** From records. */
    record Recorded(List<Shaking> signals) implements Demand {
        @Override
        public double[] of(List<Oscillator> oscillators, IntFunction<String> names, Progress progress) {
            double[] mean = new double[oscillators.size()];
            for (Shaking signal : signals) {
                List<OscillatorPeaks> peaks =
                        signal.peaks(oscillators, new SampledMotion.Wanted(false, true), progress);
                Vectors.addTo(
                        mean,
                        1.0 / signals.size(),
                        Vectors.of(
                                mean.length,
                                k -> Ordinate.PSA.of(
                                        peaks.get(k), oscillators.get(k).omega())));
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
