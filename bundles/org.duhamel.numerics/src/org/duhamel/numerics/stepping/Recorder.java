package org.duhamel.numerics.stepping;

import java.util.List;
import java.util.Optional;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Extremes;

/** Records the extremes of each probe, and the histories of the first few. Later rows count only in {@link #later}. */
public final class Recorder implements Integration.Observer {
    private final SteppedSystem.Probe[] probes;
    private final int rows;
    private final double[][] histories;
    private final double[] max;
    private final double[] min;
    private final double[] timeOfMax;
    private final double[] timeOfMin;
    private final double[] last;
    private Optional<Recorder> later = Optional.empty();

    /** @param kept for how many probes to keep a history */
    public Recorder(List<SteppedSystem.Probe> probes, int rows, int kept) {
        this.probes = probes.toArray(SteppedSystem.Probe[]::new);
        this.rows = rows;
        histories = new double[kept][rows];
        max = Vectors.of(probes.size(), _ -> Double.NEGATIVE_INFINITY);
        min = Vectors.scaled(-1, max);
        timeOfMax = new double[max.length];
        timeOfMin = new double[max.length];
        last = new double[max.length];
    }

    @Override
    public void observe(StepState state, int row) {
        if (later.isPresent()) {
            later.get().observe(state, -1);
            return;
        }
        for (int p = 0; p < probes.length; p++) {
            double value = state.read(probes[p]);
            last[p] = value;
            if (!(value <= max[p])) {
                max[p] = value;
                timeOfMax[p] = state.time;
            }
            if (value < min[p]) {
                min[p] = value;
                timeOfMin[p] = state.time;
            }
            if (row >= 0 && p < histories.length) {
                histories[p][row] = value;
            }
        }
        if (rows > 0 && row == rows - 1) {
            later = Optional.of(new Recorder(List.of(probes), 0, 0));
            later.get().observe(state, -1);
        }
    }

    public double[] history(int probe) {
        return histories[probe];
    }

    /** The value in the last row. */
    public double last(int probe) {
        return last[probe];
    }

    public Extremes extremes(int probe) {
        return new Extremes(max[probe], timeOfMax[probe], min[probe], timeOfMin[probe], 0);
    }

    /** The extremes from the last row on. */
    public Extremes later(int probe) {
        return later.orElse(this).extremes(probe);
    }
}
