package org.duhamel.solver.history;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.NonlinearDevice;
import org.duhamel.mechanics.Response;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.TimeGrid;
import org.duhamel.numerics.stepping.Recorder;

/** The tables and charts of the nonlinear devices. Their deformations and forces include those under the preload. */
final class DeviceResults {
    /** Loops are kept for the first so many devices. */
    private static final int MOST_LOOPS = 50;

    private final List<NonlinearDevice> devices;
    private final int loops;

    DeviceResults(Transient task) {
        boolean looped = task.context().wants("loops");
        devices = looped || task.context().wants("devices") ? task.devices() : List.of();
        loops = looped ? Math.min(MOST_LOOPS, devices.size()) : 0;
    }

    /** The deformation and then the force of each. */
    List<Response> probes() {
        return devices.stream()
                .flatMap(device -> Stream.of(device.deformation(), device.force()))
                .toList();
    }

    /** How many of the probes need their histories. */
    int histories() {
        return 2 * loops;
    }

    /** @param first the number in the recorder of the first probe */
    void report(Recorder recorder, int first, TimeGrid grid, List<Table> tables, List<Chart> charts) {
        if (devices.isEmpty()) {
            return;
        }
        List<Response> probes = probes();

        double[] peaks = Vectors.of(
                probes.size(),
                p -> recorder.extremes(first + p).plus(probes.get(p).offset()).peak());
        List<Response> deformations = Lists.map(devices, NonlinearDevice::deformation);
        List<String> forceUnits =
                Lists.map(devices, device -> device.force().unit().symbol());
        boolean alike = forceUnits.stream().distinct().count() == 1;
        List<String> units = Lists.map(deformations, response -> response.unit().symbol());
        IntToDoubleFunction residual = d -> Magnitudes.denoised(
                residual(d, recorder.last(first + 2 * d), recorder.last(first + 2 * d + 1)), peaks[2 * d]);
        double[] forces =
                Vectors.of(devices.size(), d -> devices.get(d).force().unit().convert(peaks[2 * d + 1]));
        Table.Builder summary = Table.named("devices")
                .texts("device", Lists.map(devices, NonlinearDevice::name))
                .texts("unit", units)
                .perResponse("deformation", deformations, d -> peaks[2 * d])
                .perResponse("residual", deformations, residual)
                .numbers("ductility", Unit.NONE, devices.size(), d -> peaks[2 * d] / yieldDeformation(d))
                .numbers("force", new Unit(alike ? forceUnits.getFirst() : "", 1), forces);
        tables.add((alike ? summary : summary.texts("force_unit", forceUnits)).summarised());
        if (loops == 0) {
            return;
        }
        Table.Builder builder = Table.named("loops").numbers("time", Unit.SECOND, grid.times());
        for (int p : Vectors.range(histories())) {
            Response probe = probes.get(p);
            builder.numbers(
                    probe.label(),
                    probe.unit(),
                    grid.count(),
                    row -> recorder.history(first + p)[row] + probe.offset());
        }
        Table table = builder.build();
        tables.add(table);
        for (int d = 0; d < loops; d++) {
            Column x = table.columns().get(2 * d + 1);
            Column y = table.columns().get(2 * d + 2);
            String name = devices.get(d).name();
            Chart.Series loop = new Chart.Series(name, table.numbers(x.name()), table.numbers(y.name()), true);
            charts.add(new Chart.Curves("Loop of " + name, Chart.Axis.of(x), Chart.Axis.of(y), List.of(loop)));
        }
    }

    private double yieldDeformation(int device) {
        return devices.get(device).behaviour() instanceof NonlinearDevice.Hysteresis spring
                ? spring.law().yieldDeformation().orElse(Double.NaN)
                : Double.NaN;
    }

    /** For a spring that yields, its deformation once its force has gone back elastically to that under the preload. */
    private double residual(int number, double deformation, double force) {
        NonlinearDevice device = devices.get(number);
        return device.deformation().offset()
                + deformation
                - (Double.isNaN(yieldDeformation(number))
                        ? 0
                        : force / ((NonlinearDevice.Hysteresis) device.behaviour()).stiffness());
    }
}
