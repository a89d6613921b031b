package org.duhamel.solver.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Bands;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ModalEquations;
import org.duhamel.numerics.history.Pole;

/** The vibration response spectrum: the RMS total acceleration of oscillators on a base that shakes at random. */
public final class VibrationSpectrum implements Analysis {
    private static final int POINTS = 200;

    @Override
    public Computation prepare(AnalysisContext context) {
        SpectralDensity density = SpectralDensity.of(context);
        Curve curve = density.curve();
        if (!density.process().isNone() && !density.process().equals(Dimension.ACCELERATION)) {
            throw context.arguments()
                    .get("curve")
                    .error(
                            Code.DIMENSION,
                            "'" + curve.name() + "' is the density of "
                                    + density.process().describe()
                                    + ", and that of an acceleration is needed. Give its values in g^2/Hz.");
        }
        double[] ratios = Oscillators.dampings(context.arguments());
        if (ratios.length != 1 || ratios[0] == 0) {
            throw context.error(
                    Code.VALUE,
                    "An oscillator without damping has an infinite response at its resonance. Give one 'damping' above zero, or one 'Q'.");
        }
        double lowest = Math.max(curve.lowest(), 1e-4 * curve.highest());
        double[] given = context.arguments()
                .find("frequencies")
                .map(HarmonicAnalysis::hertz)
                .orElseGet(() -> Oscillators.spaced(lowest, curve.highest(), POINTS));
        double[] hertz =
                Bands.of(context.arguments()).map(bands -> bands.centres(given)).orElse(given);
        Unit unit = density.process().isNone() ? Unit.NONE : Oscillators.accelerationUnit(context.arguments());
        return progress -> run(curve, hertz, ratios[0], unit, progress);
    }

    private static Result run(Curve curve, double[] hertz, double zeta, Unit unit, Progress progress) {
        double[] rms = new double[hertz.length];
        double[] peak = new double[hertz.length];
        for (int row = 0; row < hertz.length; row++) {
            double natural = hertz[row];
            DoubleUnaryOperator gain = at -> {
                double loss = Math.pow(2 * zeta * at / natural, 2);
                return (1 + loss) / (Math.pow(1 - at * at / (natural * natural), 2) + loss);
            };
            FrequencyGrid grid = new FrequencyGrid(Lists.map(
                    ModalEquations.oscillator(
                            0, 4 * Math.PI * zeta * natural, Math.pow(2 * Math.PI * natural, 2), 1 / natural),
                    Pole::root));
            rms[row] =
                    Math.sqrt(grid.integrate(curve, 1, at -> new double[] {gain.applyAsDouble(at)}, Progress.NONE)[0]);
            peak[row] = Arrays.stream(grid.forDrawing(curve.corners()))
                    .map(at -> gain.applyAsDouble(at) * curve.at(at, 0))
                    .max()
                    .orElse(0);
            progress.at((double) row / hertz.length);
        }
        Table.Builder builder = Table.named("vrs")
                .numbers("frequency", Unit.HERTZ, hertz)
                .numbers("rms", unit, rms)
                .numbers(
                        "miles",
                        unit,
                        hertz.length,
                        row -> Math.sqrt(Math.PI / (4 * zeta) * hertz[row] * curve.at(hertz[row], 0)))
                .numbers("peak_psd", Oscillators.densityUnit(unit), peak);
        Table table = Oscillators.shownIfShort(builder);
        int worst = Vectors.indexOfLargest(rms);
        return new Result(
                List.of(
                        "Largest RMS acceleration: " + unit.format(rms[worst]) + " at "
                                + Unit.HERTZ.format(hertz[worst]) + ".",
                        "Q = " + Wording.number(0.5 / zeta, 4)
                                + ". Miles' estimate takes the density at the natural frequency to hold everywhere."),
                List.of(table),
                List.of(Charts.against(
                        table, "frequency", List.of("rms", "miles"), "Vibration response spectrum", true, true)));
    }
}
