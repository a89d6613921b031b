package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.Bands;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.result.Table;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/** Shares the mean square of a signal out among bands, by Parseval's theorem on the transform of all of it. */
final class BandPowers {
    /** A short signal is padded to at least so many points, which puts many lines into the narrowest band. */
    private static final int FEWEST_POINTS = 1 << 18;

    private BandPowers() {}

    static Table of(Samples samples, Bands kind, Unit unit) {
        double[] values = samples.values();
        int steps = values.length - 1;
        double mean = samples.integral().values()[steps] / (steps * samples.step());
        // The trapezoidal rule counts each end half.
        double[] swing = Vectors.of(steps + 1, i -> (values[i] - mean) * (i == 0 || i == steps ? Math.sqrt(0.5) : 1));
        int length = Math.max(FEWEST_POINTS, Integer.highestOneBit(steps) * (steps < 1 << 22 ? 8 : 2));
        double[][] sums = FourierSums.of(swing, length);
        double spacing = 1 / (length * samples.step());
        double highest = 0.5 / samples.step();
        List<Bands.Band> bands = new ArrayList<>(kind.covering(1 / (steps * samples.step()), highest));
        bands.removeIf(band -> (band.upper() - band.lower()) * steps * samples.step() < 1);
        bands.addFirst(new Bands.Band(
                0, 0, 0, bands.isEmpty() ? highest : bands.getFirst().lower()));
        double[] squares = Vectors.of(bands, band -> {
            // Each line stands for half a spacing on either side of it.
            double from = band.lower() / spacing;
            double to = Math.min(band.upper(), highest) / spacing;
            double sum = 0;
            for (int k = (int) Math.round(from); k <= Math.round(to); k++) {
                sum += (Math.min(to, k + 0.5) - Math.max(from, k - 0.5))
                        * (sums[0][k] * sums[0][k] + sums[1][k] * sums[1][k]);
            }
            return 2 * sum / length / steps + (band.lower() == 0 ? mean * mean : 0);
        });
        return Bands.table(bands)
                .numbers("rms", unit, squares.length, b -> Math.sqrt(squares[b]))
                .numbers("mean_square", Oscillators.squareUnit(unit), squares)
                .summarised(List.of("frequency", "rms"));
    }
}
