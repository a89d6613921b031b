package org.duhamel.solver.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/** The tables and charts of a steady response. */
final class HarmonicResults {
    private static final Unit DEGREE = new Unit("deg", Math.PI / 180);
    private static final int MOST_SHOWN = 12;

    private final List<Response> responses;
    private final double[] hertz;
    private final Table table;
    private final int[] peakRows;
    private final double[] peaks;

    /** @param rows for each frequency, the complex amplitude of each response */
    HarmonicResults(List<Response> responses, double[] hertz, List<Complex[]> rows) {
        this.responses = responses;
        this.hertz = hertz;
        peakRows = new int[responses.size()];
        peaks = new double[responses.size()];
        Table.Builder builder = Table.named("response")
                .numbers("frequency", Unit.HERTZ, hertz)
                .numbers("omega", Unit.RADIAN_PER_SECOND, Vectors.scaled(2 * Math.PI, hertz));
        List<String> shown = new ArrayList<>(List.of("frequency"));
        for (int o : Vectors.range(responses.size())) {
            Response response = responses.get(o);
            double[] real = Vectors.of(
                    hertz.length,
                    row -> Magnitudes.denoised(rows.get(row)[o].getReal(), 1e-3 * rows.get(row)[o].norm()));
            // Without damping the imaginary part is rounding, which must not toss the phase between 180° and −180°.
            double[] imaginary = Vectors.of(
                    hertz.length,
                    row -> Math.abs(rows.get(row)[o].getImaginary()) > 1e-13 * Math.abs(real[row])
                            ? rows.get(row)[o].getImaginary()
                            : 0);
            double[] amplitude = Vectors.of(hertz.length, row -> Math.hypot(real[row], imaginary[row]));
            if (!Double.isFinite(Vectors.maxAbs(amplitude))) {
                String label = response.label();
                throw new NumericalException("'" + label
                        + "' is too large to compute with. Check the load, the frequencies and their units.");
            }
            peakRows[o] = Vectors.indexOfLargest(amplitude);
            peaks[o] = amplitude[peakRows[o]];
            double[] phase = Vectors.of(hertz.length, row -> Math.atan2(imaginary[row], real[row]));
            builder.numbers(response.label() + ".amplitude", response.unit(), amplitude)
                    .numbers(response.label() + ".phase", DEGREE, phase)
                    .numbers(response.label() + ".real", response.unit(), real)
                    .numbers(response.label() + ".imag", response.unit(), imaginary);
            shown.addAll(List.of(response.label() + ".amplitude", response.label() + ".phase"));
        }
        table = hertz.length <= MOST_SHOWN && responses.size() <= 3 ? builder.summarised(shown) : builder.build();
    }

    String fact() {
        return "Largest amplitude of " + responses.getFirst().label() + ": "
                + responses.getFirst().unit().format(peaks[0]) + " at " + Unit.HERTZ.format(hertz[peakRows[0]])
                + (hertz.length > 1
                        ? ", among " + String.format(Locale.ROOT, "%,d", hertz.length) + " frequencies."
                        : ".");
    }

    List<Table> tables() {
        Table.Builder largest = Table.ofResponses("peaks", responses)
                .perResponse("peak", responses, o -> peaks[o])
                .numbers("frequency", Unit.HERTZ, peaks.length, o -> hertz[peakRows[o]]);
        return List.of(table, largest.summarised());
    }

    List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        for (Response response : responses) {
            String label = response.label();
            charts.add(Charts.against(
                    table, "frequency", List.of(label + ".amplitude"), "Amplitude of " + label, true, true));
            charts.add(Charts.against(table, "frequency", List.of(label + ".phase"), "Phase of " + label, true, false));
        }
        return charts;
    }
}
