package org.duhamel.solver.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/**
 * Spectra of yielding oscillators.
 *
 * @param key what is held constant along each curve: ductility, strength or reduction
 * @param levels its values
 */
record InelasticSpectrum(Arguments arguments, SpectrumGrid grid, List<Shaking> signals, String key, double[] levels) {
    private static final int MOST_SERIES = 40;

    static Optional<InelasticSpectrum> of(Arguments arguments, SpectrumGrid grid, List<Shaking> signals) {
        arguments.exclusive("ductility", "strength");
        arguments.exclusive("ductility", "reduction");
        arguments.exclusive("strength", "reduction");
        Optional<String> key = Stream.of("ductility", "strength", "reduction")
                .filter(arguments::has)
                .findAny();
        if (arguments.has("hardening")
                && (key.isEmpty() || arguments.get("hardening").number() >= 1)) {
            Argument given = arguments.get("hardening");
            throw given.error(
                    Code.KEY,
                    "'hardening' is a fraction below 1, and goes with 'ductility', 'strength' or 'reduction'. Correct it, or remove it.");
        }
        if (arguments.has("ductility")
                && Arrays.stream(arguments.get("ductility").numbers()).anyMatch(level -> level < 1)) {
            Argument ductility = arguments.get("ductility");
            throw ductility.error(
                    Code.VALUE,
                    "A ductility is the peak deformation over that at yield, so it is 1 or more. Correct it.");
        }
        return key.map(name -> new InelasticSpectrum(
                arguments, grid, signals, name, arguments.get(name).numbers()));
    }

    /** @param psa the elastic demand in each row of the grid */
    Table table(double[] psa, Progress progress) {
        int rows = levels.length * grid.rows();
        double[] strengths = Vectors.of(rows, _ -> Double.NaN);
        double[] peaks = strengths.clone();
        double hardening = arguments.get("hardening").number();
        Parallel.forEach(grid.rows(), progress, (row, part) -> {
            if (Double.isFinite(grid.oscillator(row).omega()) && psa[row] > 0) {
                YieldingOscillator oscillator =
                        new YieldingOscillator(grid.oscillator(row), hardening, signals.get(row / grid.perSignal()));
                for (int level = 0; level < levels.length; level++) {
                    int at = level * grid.rows() + row;
                    strengths[at] = switch (key) {
                        case "ductility" -> oscillator.strengthFor(levels[level], psa[row], part);
                        case "reduction" -> psa[row] / levels[level];
                        default -> levels[level];
                    };
                    peaks[at] = Double.isNaN(strengths[at]) ? Double.NaN : oscillator.peak(strengths[at]);
                }
            }
        });
        double[] ductilities =
                Vectors.of(rows, at -> peaks[at] * Math.pow(grid.oscillator(at).omega(), 2) / strengths[at]);
        return Oscillators.shownIfShort(grid.table("inelastic", levels.length)
                .numbers("strength", Ordinate.PSA.unit(arguments), strengths)
                .numbers("reduction", Unit.NONE, rows, at -> psa[at % grid.rows()] / strengths[at])
                .numbers("ductility", Unit.NONE, ductilities)
                .numbers("sd", Ordinate.SD.unit(arguments), peaks));
    }

    List<Chart> charts(Table table) {
        int points = grid.periods().length;
        int perLevel = grid.rows() / points;
        IntFunction<String> name = curve -> key + " "
                + ("strength".equals(key)
                        ? Ordinate.PSA.unit(arguments).format(levels[curve / perLevel])
                        : Wording.number(levels[curve / perLevel]))
                + (perLevel == 1
                        ? ""
                        : ", " + grid.signals().get(curve % perLevel / grid.dampings().length) + ", "
                                + grid.dampingName(curve % grid.dampings().length));
        return Lists.map(List.of("ductility".equals(key) ? "strength" : "ductility", "sd"), column -> {
            double[] values = table.numbers(column);
            List<Chart.Series> series = Lists.of(
                    Math.min(MOST_SERIES, levels.length * perLevel),
                    curve -> Charts.series(name.apply(curve), grid.periods(), grid.curve(values, curve)));
            String title = "Inelastic " + ("sd".equals(column) ? "displacement" : column);
            return Charts.curves(
                    title, new Chart.Axis("period [s]", true), Chart.Axis.log(table.column(column)), series);
        });
    }
}
