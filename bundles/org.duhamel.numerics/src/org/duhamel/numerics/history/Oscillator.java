package org.duhamel.numerics.history;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.hipparchus.complex.Complex;

/**
 * ü + 2ζω·u̇ + ω²·u = −a(t), for any function a and any damping.
 *
 * @param omega infinite for a rigid one, which moves with its base
 */
public record Oscillator(double omega, double zeta) {
    List<Pole> poles(double horizon) {
        return ModalEquations.oscillator(0, 2 * zeta * omega, omega * omega, horizon);
    }

    /** The outputs are u, u̇ and the total acceleration ü + a, or the first so many of them. */
    private PoleSystem system(Waveform base, double horizon, int outputs) {
        List<Pole> poles = poles(horizon);
        ComplexMatrix roots = new ComplexMatrix(poles.size(), 1);
        ComplexMatrix drive = new ComplexMatrix(poles.size(), 1);
        ComplexMatrix view = new ComplexMatrix(poles.size(), outputs);
        for (int k = 0; k < poles.size(); k++) {
            roots.set(k, 0, poles.get(k).root());
            drive.set(k, 0, Complex.MINUS_ONE);
            Complex seen = poles.get(k).shape()[0];
            for (int order = 0; order < outputs; order++) {
                view.set(k, order, seen);
                seen = seen.multiply(poles.get(k).root());
            }
        }
        return new PoleSystem(
                roots, new ComplexMatrix(poles.size(), 1), List.of(base), drive, view, new Matrix(1, outputs));
    }

    /** A time by which a free vibration has passed its peaks in both directions. */
    double ringing() {
        return 2.02 * Math.PI / omega / Math.sqrt(Math.max(1 - zeta * zeta, 0.01)) * Math.max(1, zeta);
    }

    /** The extremes of the displacement, over a function and the free vibration after its end. */
    public Extremes displacement(Waveform base, double end, Progress progress) {
        return ExactResponse.firstExtremes(system(base, end + ringing(), 1), end + ringing(), progress);
    }

    /** @param step that at which to read the peaks while the function lasts; empty for the true ones */
    public OscillatorPeaks peaks(Waveform base, double end, OptionalDouble step, Progress progress) {
        Extremes still = new Extremes(0, 0, 0, 0, 0);
        if (Double.isInfinite(omega)) {
            double held = base.new Cursor().after(end);
            return OscillatorPeaks.of(
                    List.of(still, still, end > 0 ? ExactResponse.extremesOf(base, end) : still),
                    List.of(still, still, new Extremes(held, end, held, end, 0)));
        }
        PoleSystem system = system(base, end + ringing(), 3);
        if (end == 0) {
            return OscillatorPeaks.of(
                    List.of(still, still, still),
                    ExactResponse.extremesOf(system, ringing(), progress).extremes());
        }
        ExactResponse response = step.isPresent()
                ? ExactResponse.of(system, new TimeGrid(step.getAsDouble(), end), progress)
                : ExactResponse.extremesOf(system, end, progress);
        return OscillatorPeaks.of(
                step.isEmpty()
                        ? response.extremes()
                        : response.histories().stream()
                                .map(history -> Arrays.stream(history).summaryStatistics())
                                .map(range -> new Extremes(range.getMax(), 0, range.getMin(), 0, 0))
                                .toList(),
                response.afterwards(system, end, end + ringing()));
    }
}
