package org.duhamel.solver.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/** The stationary response to a load times a random process: its density is |H|² times the process's. */
public final class RandomAnalysis implements Analysis {
    @Override
    public Computation prepare(AnalysisContext context) {
        context.system().requireMass(context.arguments().place());
        Loading loading = Forcing.amplitudes(context, "load");
        Density density = Density.of(context);
        if (!loading.canScale(density.process())) {
            throw context.arguments()
                    .get("curve")
                    .error(
                            Code.DIMENSION,
                            "'" + density.curve().name() + "' is the density of "
                                    + density.process().describe()
                                    + ", so the load must be a bare number on such a quantity, as in "
                                    + "'base ux.acceleration = 1'. Give the unit either in the load or in the curve, and not in both.");
        }
        List<Response> responses = context.outputs();
        return progress -> run(context, loading, density, responses, progress);
    }

    private static Result run(
            AnalysisContext context, Loading loading, Density density, List<Response> responses, Progress progress) {
        Curve curve = density.curve();
        Damping damping = context.system().damping(progress.part(0, 0.1));
        Modes modes = ModalTransfer.modesFor(context, curve.highest(), progress.part(0.1, 0.5));
        Unit process = context.units().unit(density.process());
        Forcing forcing =
                Forcing.of(context, Map.of(new Complex(1 / process.size()), loading), responses, damping, () -> modes);
        ModalTransfer transfer = new ModalTransfer(forcing, damping, modes);
        if (curve.lowest() == 0) {
            transfer.at(0, progress);
        }
        for (double omega : transfer.undampedResonances(2 * Math.PI * curve.lowest(), 2 * Math.PI * curve.highest())) {
            throw context.error(
                    Code.UNSTABLE,
                    "The resonance at " + Unit.HERTZ.format(omega / (2 * Math.PI)) + " has no damping and lies within '"
                            + curve.name()
                            + "', so the response is infinite. Add damping, such as 'damping Inherent: modal { ratio = 2% }'.");
        }
        int count = responses.size();
        DoubleFunction<double[]> gains = hertz -> Stream.of(transfer.at(2 * Math.PI * hertz, Progress.NONE))
                .mapToDouble(Density::square)
                .toArray();
        FrequencyGrid grid = new FrequencyGrid(transfer.roots());
        double[] moments = grid.integrate(
                curve,
                2 * count + 1,
                hertz -> {
                    double[] gain = gains.apply(hertz);
                    return Vectors.of(
                            2 * count + 1,
                            k -> k == 2 * count ? 1 : k < count ? gain[k] : gain[k - count] * hertz * hertz);
                },
                progress.part(0.5, 0.8));
        List<Table> tables = new ArrayList<>(List.of(Table.ofResponses("rms", responses)
                .perResponse("rms", responses, o -> Math.sqrt(moments[o]))
                .numbers("frequency", Unit.HERTZ, count, o -> Math.sqrt(moments[count + o] / moments[o]))
                .summarised()));
        List<Chart> charts = new ArrayList<>();
        if (context.wants("psd")) {
            double[] hertz = grid.forDrawing(curve.corners());
            List<double[]> rows = IntStream.range(0, hertz.length)
                    .mapToObj(row -> {
                        progress.at(0.8 + 0.2 * row / hertz.length);
                        return Vectors.scaled(curve.at(hertz[row], 0), gains.apply(hertz[row]));
                    })
                    .toList();
            Table.Builder builder = Table.named("psd").numbers("frequency", Unit.HERTZ, hertz);
            IntStream.range(0, count)
                    .forEach(o -> builder.numbers(
                            responses.get(o).label(),
                            Oscillators.densityUnit(responses.get(o).unit()),
                            hertz.length,
                            row -> rows.get(row)[o]));
            Table table = builder.numbers(
                            curve.name() + ".density",
                            Oscillators.densityUnit(process),
                            hertz.length,
                            row -> curve.at(hertz[row], 0))
                    .build();
            tables.add(table);
            table.columns().stream()
                    .skip(1)
                    .forEach(column -> charts.add(Charts.against(
                            table,
                            "frequency",
                            List.of(column.name()),
                            "Density of " + column.name().replaceFirst("\\.density$", ""),
                            true,
                            true)));
        }
        return new Result(
                List.of(
                        "RMS of " + responses.getFirst().label() + ": "
                                + responses.getFirst().unit().format(Math.sqrt(moments[0])) + ".",
                        "The process has an RMS of " + process.format(Math.sqrt(moments[2 * count])) + ", from "
                                + Unit.HERTZ.format(curve.lowest()) + " to " + Unit.HERTZ.format(curve.highest()) + ".",
                        transfer.fact()),
                tables,
                charts);
    }
}
