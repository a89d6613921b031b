package org.duhamel.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.UnitSystem;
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
 * @param source gives its function in SI
 */
public record Shaking(Signal signal, Supplier<Waveform> source, double end) {

    /**
     * @param key where the signal is named
     * @throws ModelException unless it is an acceleration that ends
     */
    public static Shaking of(Signal signal, Argument key, UnitSystem units) {
        Dimension dimension = signal.dimension();
        if (!dimension.isNone() && !dimension.equals(Dimension.ACCELERATION)) {
            throw key.error(
                    Code.DIMENSION,
                    "An acceleration is needed here, but '" + signal.name() + "' is " + dimension.describe() + ". "
                            + (dimension.force() == 0
                                    ? "Differentiate it first, with a signal of the kind derivative."
                                    : "For the response to a force, use a dlf analysis."));
        }
        double end = Samples.end(signal, key);
        Supplier<Waveform> source = new Once<>(() -> {
            Waveform waveform = signal.waveform().apply(end);
            if (waveform.isImpulsive(2 * end + 1)) {
                throw key.error(
                        Code.VALUE,
                        "'" + signal.name()
                                + "' is the derivative of a jump, and so is infinite there. Smooth the signal that it is made from.");
            }
            return dimension.isNone() ? waveform.scaled(units.size(Dimension.ACCELERATION)) : waveform;
        });
        if (Deferred.of(signal).isEmpty()) {
            source.get();
        }
        return new Shaking(signal, source, end);
    }

    /** In SI. A deferred signal says again what it warns of, since a trial run's warnings are dropped. */
    public Waveform waveform() {
        Deferred.of(signal).ifPresent(deferred -> deferred.values().get());
        return source.get();
    }

    /** The same as a signal in SI. */
    public Signal acceleration(String name) {
        return new Signal(name, Dimension.ACCELERATION, _ -> waveform(), signal.end(), signal.step(), signal.ringsOn());
    }

    /** The pseudo-acceleration at some periods above zero. */
    public double[] pseudo(double[] periods, double dampingRatio, Progress progress) {
        List<Oscillator> oscillators = Arrays.stream(periods)
                .mapToObj(period -> new Oscillator(2 * Math.PI / period, dampingRatio))
                .toList();
        List<OscillatorPeaks> peaks = peaks(oscillators, new SampledMotion.Wanted(false, true), progress);
        return Vectors.of(
                periods.length,
                k -> Math.pow(oscillators.get(k).omega(), 2) * peaks.get(k).displacement());
    }

    /** The exact peaks of each oscillator. A signal without samples always gives the continuous ones. */
    public List<OscillatorPeaks> peaks(List<Oscillator> oscillators, SampledMotion.Wanted wanted, Progress progress) {
        Waveform waveform = waveform();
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
