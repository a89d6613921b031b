package org.duhamel.numerics.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.history.TimeGrid;

/** One run of a scheme through the rows of a grid. A step in which the devices find no balance is halved. */
public final class Integration {
    private static final int HALVINGS = 12;

    private final Scheme scheme;
    private final StepState state;
    private final double step;
    private final Observer[] observers;
    private final List<Scheme.Step> steps = new ArrayList<>();

    /** Receives the state at time zero and after each step. */
    @FunctionalInterface
    public interface Observer {
        /** @param row that of the grid, or −1 between rows */
        void observe(StepState state, int row);
    }

    /**
     * Where a run had to stop.
     *
     * @param rows how many rows it had finished
     */
    public record Breakdown(double time, int device, int rows) {}

    private Integration(Scheme scheme, StepState state, double step, List<Observer> observers) {
        this.scheme = scheme;
        this.state = state;
        this.step = step;
        this.observers = observers.toArray(Observer[]::new);
    }

    /** @param divisions the steps to each row */
    public static Optional<Breakdown> run(
            SteppedSystem system,
            MassSolver inertia,
            Scheme scheme,
            TimeGrid grid,
            int divisions,
            List<Observer> observers,
            Progress progress) {
        Integration integration =
                new Integration(scheme, new StepState(system, inertia), grid.step() / divisions, observers);
        integration.report(0);
        int rows = grid.count();
        int polled = Math.max(1, 20_000 / (system.equations().size() + 1));
        int sincePoll = 0;
        for (int row = 1; row < rows; row++) {
            double start = integration.state.time;
            for (int part = 1; part <= divisions; part++) {
                int fault =
                        integration.advance(part == divisions ? grid.time(row) : start + part * integration.step, 0);
                if (fault >= 0) {
                    return Optional.of(new Breakdown(integration.state.time, fault, row));
                }
                integration.report(part == divisions ? row : -1);
                if (++sincePoll == polled) {
                    sincePoll = 0;
                    progress.at((double) row / rows);
                }
            }
        }
        return Optional.empty();
    }

    private void report(int row) {
        for (Observer observer : observers) {
            observer.observe(state, row);
        }
    }

    private int advance(double time, int level) {
        if (steps.size() == level) {
            steps.add(scheme.prepare(state, Math.scalb(step, -level)));
        }
        int fault = steps.get(level).to(time);
        if (fault < 0 || level == HALVINGS) {
            return fault;
        }
        fault = advance((state.time + time) / 2, level + 1);
        if (fault >= 0) {
            return fault;
        }
        report(-1);
        return advance(time, level + 1);
    }
}
