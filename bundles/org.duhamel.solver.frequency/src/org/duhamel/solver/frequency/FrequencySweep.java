package org.duhamel.solver.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.accuracy.Answers;
import org.duhamel.analysis.accuracy.DampedReactions;
import org.duhamel.analysis.accuracy.Evidence;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/** The steady response at each of some frequencies. */
final class FrequencySweep {
    /** An amplitude counts as at least this share of its peak, since any error is large at an antiresonance. */
    private static final double TROUGH = 1e-3;

    /** Of frequencies that were chosen for drawing, so many resonances are checked. */
    private static final int RESONANCES = 20;

    final Transfer transfer;
    final double[] hertz;
    final DampedReactions reactions;
    /** For each frequency, the complex amplitude of each watched response. */
    final List<Complex[]> rows = new ArrayList<>();

    private final AnalysisContext context;
    private final PeakStates peakStates;
    private final double[] peaks;
    private final double[] scales;

    FrequencySweep(
            AnalysisContext context, Transfer transfer, DampedReactions reactions, double[] hertz, Progress progress) {
        this.context = context;
        this.transfer = transfer;
        this.reactions = reactions;
        this.hertz = hertz;
        int count = reactions.watched().size();
        Memory.require(
                8.0 * hertz.length * count,
                "The response at " + hertz.length + " frequencies",
                "Ask for fewer 'frequencies' or 'outputs'.");
        peakStates = new PeakStates(context.system(), count);
        Optional<Double> speed = context.arguments().find("unbalance_at").map(Argument::frequency);
        for (int row = 0; row < hertz.length; row++) {
            Progress part = progress.part((double) row / hertz.length, (row + 1.0) / hertz.length);
            double growth = speed.isPresent() ? Math.pow(hertz[row] / speed.get(), 2) : 1;
            Transfer.Steady state = transfer.at(2 * Math.PI * hertz[row], part);
            peakStates.offer(state, growth);
            rows.add(Stream.of(state.responses())
                    .map(value -> value.multiply(growth))
                    .toArray(Complex[]::new));
            part.at(1);
        }
        peaks = Vectors.of(count, o -> Vectors.maxAbs(Vectors.of(hertz.length, row -> rows.get(row)[o].norm())));
        double[] headroom = peakStates.headroom(reactions.watched());
        scales = Vectors.of(count, o -> headroom[o] * peaks[o]);
        for (int o : Vectors.indices(count, k -> Magnitudes.denoised(peaks[k], scales[k]) == 0)) {
            peaks[o] = 0;
            rows.forEach(row -> row[o] = Complex.ZERO);
        }
    }

    private boolean isDrawn() {
        return !context.arguments().has("frequencies");
    }

    /** The amplitude of each output at each frequency. */
    Answers amplitudes(List<Response> outputs) {
        int count = outputs.size();
        double[] floors = Answers.floors(context, outputs, Arrays.copyOf(peaks, count));
        double[] values = Vectors.of(hertz.length * count, i -> rows.get(i / count)[i % count].norm());
        // On a drawn curve, what counts is what can be seen beside its peak.
        double trough = isDrawn() ? 100 * TROUGH : TROUGH;
        double[] sizes = Vectors.of(
                values.length, i -> Math.max(values[i], Math.max(trough * peaks[i % count], floors[i % count])));
        return new Answers(
                i -> "'" + outputs.get(i % count).label() + "' at " + Unit.HERTZ.format(hertz[i / count]),
                values,
                sizes,
                Vectors.of(values.length, i -> scales[i % count]));
    }

    /** Another mesh draws its curves at other frequencies, so there the peaks and the resonances are compared. */
    private Answers landmarks(List<Response> outputs, Modes modes) {
        int count = outputs.size();
        Answers crest = Answers.of(context, outputs, Arrays.copyOf(peaks, count), scales);
        int[] within = Vectors.indices(
                Math.min(modes.count(), modes.rigidBodyCount() + RESONANCES),
                j -> modes.omega(j) <= 2 * Math.PI * hertz[hertz.length - 1]);
        int all = count + within.length;
        return new Answers(
                i -> i < count ? "the peak of " + crest.labels().apply(i) : "the frequency of mode " + (i - count + 1),
                Vectors.of(all, i -> i < count ? crest.values()[i] : modes.omega(i - count)),
                Vectors.of(all, i -> i < count ? crest.sizes()[i] : modes.omega(i - count)),
                Vectors.of(all, i -> i < count ? scales[i] : 0));
    }

    /** Gives the self-checks their evidence, and warns where the reactions leave out much damping force. */
    void offerEvidence(List<Response> outputs, Optional<Modes> modes) {
        Evidence evidence = context.evidence();
        evidence.givesVibration(
                () -> isDrawn() ? landmarks(outputs, modes.orElseThrow()) : amplitudes(outputs),
                () -> peakStates.motions(false));
        peakStates.states().stream()
                .limit(1)
                .forEach(state -> transfer.offerBalance(state, peakStates.magnitudes(state)));
        reactions.advise(isDrawn() ? List.of(peaks) : Lists.map(rows, row -> Vectors.of(List.of(row), Complex::norm)));
    }
}
