package org.duhamel.solver.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Samples;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;
import org.duhamel.numerics.history.OscillatorPeaks;
import org.duhamel.numerics.history.SampledMotion;
import org.duhamel.numerics.history.Waveform;

/**
 * A signal that serves as the acceleration of a base.
 *
 * @param waveform in SI
 */
record Shaking(Signal signal, Waveform waveform, double end) {
    /** @throws ModelException unless each signal of a key is an acceleration that ends */
    static List<Shaking> of(AnalysisContext context, String key) {
        Argument argument = context.arguments().get(key);
        return context.signals(key).stream()
                .map(signal -> {
                    Dimension dimension = signal.dimension();
                    if (!dimension.isNone() && !dimension.equals(Dimension.ACCELERATION)) {
                        throw argument.error(
                                Code.DIMENSION,
                                "An acceleration is needed here, but '" + signal.name() + "' is " + dimension.describe()
                                        + ". "
                                        + (dimension.force() == 0
                                                ? "Differentiate it first, with a signal of the kind derivative."
                                                : "For the response to a force, use a dlf analysis."));
                    }
                    double end = Samples.end(signal, argument);
                    Waveform waveform = signal.waveform().apply(end);
                    if (waveform.isImpulsive(2 * end + 1)) {
                        throw argument.error(
                                Code.VALUE,
                                "'" + signal.name()
                                        + "' is the derivative of a jump, and so is infinite there. Smooth the signal that it is made from.");
                    }
                    return new Shaking(
                            signal,
                            dimension.isNone()
                                    ? waveform.scaled(context.units().size(Dimension.ACCELERATION))
                                    : waveform,
                            end);
                })
                .toList();
    }

    /** The exact peaks of each oscillator. A signal without samples always gives the continuous ones. */
    List<OscillatorPeaks> peaks(List<Oscillator> oscillators, SampledMotion.Wanted wanted, Progress progress) {
        OscillatorPeaks[] peaks = new OscillatorPeaks[oscillators.size()];
        Optional<double[]> samples =
                signal.step().isPresent() ? waveform.samples(signal.step().getAsDouble()) : Optional.empty();
        int[] quick =
                Vectors.indices(peaks.length, k -> samples.isPresent() && SampledMotion.suits(oscillators.get(k)));
        double share = quick.length > 0 ? 0.5 : 0;
        if (quick.length > 0) {
            List<OscillatorPeaks> found = new SampledMotion(signal.step().getAsDouble(), samples.orElseThrow())
                    .peaks(Arrays.stream(quick).mapToObj(oscillators::get).toList(), wanted, progress.part(0, share));
            IntStream.range(0, quick.length).forEach(k -> peaks[quick[k]] = found.get(k));
        }
        int[] others = Vectors.indices(peaks.length, k -> peaks[k] == null);
        Parallel.forEach(
                others.length,
                progress.part(share, 1),
                (k, part) -> peaks[others[k]] = oscillators
                        .get(others[k])
                        .peaks(waveform, end, wanted.continuous() ? OptionalDouble.empty() : signal.step(), part));
        return Arrays.asList(peaks);
    }
}
