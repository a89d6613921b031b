package org.duhamel.solver.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.Bands;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;

/**
 * The rows of a spectrum, which run by signal, then by damping, then by period.
 *
 * @param byFrequency whether the user thinks in frequencies, as for shock, and not in periods
 */
record SpectrumGrid(
        List<String> signals, double[] dampings, double[] periods, double[] frequencies, boolean byFrequency) {
    private static final int POINTS = 200;

    static SpectrumGrid of(Arguments arguments, List<Shaking> signals) {
        arguments.exclusive("periods", "frequencies");
        double longest = signals.stream().mapToDouble(Shaking::end).max().orElse(1);
        // An earthquake lasts seconds, and its spectrum is read from 0.01 to 10 s. That of a shock is read around its
        // duration.
        boolean shock = !arguments.has("periods")
                && !arguments.has("frequencies")
                && longest > 0
                && (longest < 2 || arguments.has("Q"));
        boolean byFrequency = shock || arguments.has("frequencies");
        double step = signals.getFirst().signal().step().orElse(longest);
        double[] given = arguments.has("frequencies")
                ? Vectors.of(arguments.get("frequencies").someItems(), Argument::frequency)
                : arguments.has("periods")
                        ? arguments.get("periods").numbers()
                        : shock
                                ? Oscillators.spaced(0.1 / longest, Math.max(100 / longest, 0.1 / step), POINTS)
                                : Oscillators.spaced(0.01, 10, POINTS);
        Optional<Bands> bands = Bands.of(arguments);
        if (bands.isPresent() && arguments.has("periods")) {
            Argument key = arguments.get("periods");
            throw key.error(
                    Code.KEY, "Bands are counted in frequency. Give their range as 'frequencies', or remove 'bands'.");
        }
        if (bands.isEmpty()) {
            return of(arguments, signals, given, byFrequency);
        }
        double[] hertz = byFrequency ? given : Vectors.map(given, period -> 1 / period);
        return of(arguments, signals, bands.get().centres(hertz), true);
    }

    private static SpectrumGrid of(Arguments arguments, List<Shaking> signals, double[] given, boolean byFrequency) {
        double[] inverse = Vectors.of(given.length, i -> 1 / given[i]);
        SpectrumGrid grid = new SpectrumGrid(
                Lists.map(signals, shaking -> shaking.signal().name()),
                Oscillators.dampings(arguments),
                byFrequency ? inverse : given,
                byFrequency ? given : inverse,
                byFrequency);
        if ((double) signals.size() * grid.dampings.length * given.length > Limits.SAMPLES) {
            throw arguments
                    .place()
                    .error(
                            Code.LIMIT,
                            "The spectrum would have more than the limit of " + Wording.count(Limits.SAMPLES, "row")
                                    + ". Ask for fewer signals, dampings or periods.");
        }
        if (Arrays.stream(grid.periods).anyMatch(period -> period != 0 && (period < 1e-9 || period > 1e9))) {
            throw arguments
                    .place()
                    .error(
                            Code.LIMIT,
                            "A period must be zero, or lie between 1e-9 s and 1e9 s. Check the values and their unit.");
        }
        return grid;
    }

    /** The rows of one signal. */
    int perSignal() {
        return dampings.length * periods.length;
    }

    /** The periods or the frequencies, whichever the spectrum is drawn against. */
    double[] along() {
        return byFrequency ? frequencies : periods;
    }

    Chart.Axis axis(boolean logarithmic) {
        return new Chart.Axis(byFrequency ? "frequency [Hz]" : "period [s]", logarithmic);
    }

    int rows() {
        return signals.size() * perSignal();
    }

    Oscillator oscillator(int row) {
        return new Oscillator(
                2 * Math.PI * frequencies[row % periods.length], dampings[row / periods.length % dampings.length]);
    }

    /** The name of a row's signal. */
    String signal(int row) {
        return signals.get(row / perSignal() % signals.size());
    }

    /** The columns damping, period and frequency, for so many rows. */
    Table.Builder addOscillators(Table.Builder table, int rows) {
        return table.numbers("damping", Unit.NONE, rows, row -> dampings[row / periods.length % dampings.length])
                .numbers("period", Unit.SECOND, rows, row -> periods[row % periods.length])
                .numbers("frequency", Unit.HERTZ, rows, row -> frequencies[row % periods.length]);
    }

    /** The first columns of a table that holds these rows so many times over. */
    Table.Builder table(String name, int copies) {
        return addOscillators(
                Table.named(name).texts("signal", Lists.of(copies * rows(), this::signal)), copies * rows());
    }

    /** The period of a row or its frequency, whichever the user thinks in. */
    String place(int row) {
        int point = row % periods.length;
        return byFrequency ? Unit.HERTZ.format(frequencies[point]) : Unit.SECOND.format(periods[point]);
    }

    String dampingName(int damping) {
        return Wording.number(100 * dampings[damping], 4) + "%";
    }

    /** The stretch of a column that belongs to one curve over the periods. */
    double[] curve(double[] column, int curve) {
        return Arrays.copyOfRange(column, curve * periods.length, (curve + 1) * periods.length);
    }
}
