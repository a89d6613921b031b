package org.duhamel.solver.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.duhamel.analysis.Bands;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Response;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** The RMS of a random response in bands. Each is the root of the integral of its density between a band's edges. */
final class RandomBands {
    /** Of a curve that starts at zero, the first row holds all below this share of its first corner. */
    private static final double LOWEST = 1e-2;

    private RandomBands() {}

    /**
     * @param process the unit of the process
     * @param rms that of each response over all frequencies, which is zero where it is rounding noise
     */
    static Table of(
            Bands kind,
            Curve curve,
            Unit process,
            ModalTransfer transfer,
            List<Response> responses,
            double[] rms,
            Progress progress) {
        boolean fromZero = curve.lowest() == 0;
        List<Bands.Band> bands = new ArrayList<>(
                kind.covering(fromZero ? LOWEST * curve.corners()[1] : curve.lowest(), curve.highest()));
        if (fromZero) {
            bands.addFirst(new Bands.Band(0, 0, 0, bands.getFirst().lower()));
        }
        int count = responses.size();
        FrequencyGrid grid = new FrequencyGrid(transfer.roots());
        DoubleFunction<double[]> gains = hertz -> {
            Transfer.Steady state = transfer.at(2 * Math.PI * hertz, Progress.NONE);
            return Vectors.of(
                    count + 1, o -> o == count ? 1 : rms[o] == 0 ? 0 : SpectralDensity.square(state.responses()[o]));
        };
        List<double[]> squares =
                Lists.map(bands, band -> grid.integrate(within(curve, band), count + 1, gains, progress));
        Table.Builder table = Bands.table(bands);
        for (int o : Vectors.range(count + 1)) {
            table.numbers(
                    (o == count ? curve.name() + ".process" : responses.get(o).label()) + ".rms",
                    o == count ? process : responses.get(o).unit(),
                    bands.size(),
                    b -> Math.sqrt(squares.get(b)[o]));
        }
        return table.build();
    }

    private static Curve within(Curve curve, Bands.Band band) {
        double[] corners = Arrays.stream(curve.corners())
                .map(corner -> Math.clamp(corner, band.lower(), band.upper()))
                .distinct()
                .toArray();
        return new Curve(curve.name(), curve.use(), curve.dimension(), corners, curve.ordinate());
    }
}
