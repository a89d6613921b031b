package org.duhamel.solver.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.ModalCombination;
import org.duhamel.analysis.Oscillators;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Column;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.ReducedBasis;
import org.duhamel.mechanics.Response;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Oscillator;

/** Estimates peaks from a spectrum: each output in each mode, with its sign, and then their combination. */
public final class ResponseSpectrumAnalysis implements Analysis {
    private static final double USUAL_DAMPING = 0.05;
    private static final double OTHER_DIRECTIONS = 0.3;
    private static final int MOST_CHARTS = 12;

    /** The shaking of the base in one direction. */
    private record Component(Direction direction, double scale, List<Excitation> excitations) {}

    @Override
    public Computation prepare(AnalysisContext context) {
        context.system().requireMass(context.arguments().place());
        Demand demand = Demand.of(context);
        List<Component> components = components(context);
        List<Response> responses = context.outputs();
        for (Response response : responses) {
            if (components.stream()
                    .flatMap(component -> component.excitations.stream())
                    .anyMatch(part -> part.derivative() < 0 && Math.abs(response.direct(part)) > 1e-12)) {
                throw context.error(
                        Code.VALUE,
                        "'" + response.label()
                                + "' includes the displacement or the velocity of the ground, which a spectrum does not give. Report a relative motion, or a total acceleration.");
            }
        }
        return progress -> run(context, demand, components, responses, progress);
    }

    private static List<Component> components(AnalysisContext context) {
        Arguments arguments = context.arguments();
        MechanicalSystem system = context.system();
        List<Argument> words = arguments.get("direction").someItems();
        double[] scales = arguments.get("scale").numbers();
        if (scales.length != 1 && scales.length != words.size()) {
            throw arguments
                    .get("scale")
                    .error(
                            Code.VALUE,
                            "'scale' takes one factor, or one for each direction. Give " + words.size() + ".");
        }
        List<Component> components = new ArrayList<>();
        for (Argument word : words) {
            Direction direction = Direction.named(word.word()).orElseThrow();
            if (!system.space().directions().contains(direction)
                    || components.stream().anyMatch(other -> other.direction == direction)) {
                throw word.error(
                        Code.VALUE,
                        "This " + system.space() + " model has no direction '" + direction
                                + "', or it is named twice. Remove it.");
            }
            components.add(new Component(
                    direction,
                    scales[Math.min(components.size(), scales.length - 1)],
                    system.excitations(system.baseAcceleration(direction, word.place()))));
        }
        return components;
    }

    /** The ratio of each mode, with hysteretic damping at its equivalent and dashpots without their coupling. */
    private static double[] ratios(AnalysisContext context, Demand demand, Modes modes, Progress progress) {
        if (context.arguments().has("damping")) {
            double ratio = Oscillators.ratios(context.arguments().get("damping"))[0];
            return Vectors.of(modes.count(), _ -> ratio);
        }
        Damping inherent = context.system().damping(progress);
        SparseMatrix damping = modes.damping(inherent);
        if (!damping.isDiagonal()) {
            context.warn(
                    Code.ACCURACY,
                    "Dashpots couple the modes, which a response spectrum cannot follow, so each mode gets only its own share of their damping. Check the result with a transient analysis.");
        }
        double[] ratios = Vectors.of(
                modes.count(),
                j -> inherent.lossFactor() / 2 + (modes.omega(j) > 0 ? damping.get(j, j) / (2 * modes.omega(j)) : 0));
        if (Vectors.maxAbs(ratios) > 0) {
            return ratios;
        }
        boolean designed = demand instanceof Demand.Designed;
        context.warn(
                Code.VALUE,
                "The model has no damping, so "
                        + (designed ? "the 5% of design spectra is assumed" : "the undamped spectrum is used")
                        + ". Declare some, or give 'damping' here.");
        return Vectors.of(modes.count(), _ -> designed ? USUAL_DAMPING : 0);
    }

    private static Result run(
            AnalysisContext context,
            Demand demand,
            List<Component> components,
            List<Response> responses,
            Progress progress) {
        MechanicalSystem system = context.system();
        Modes modes = ReducedBasis.modesFor(system, context.arguments().find("modes"), progress.part(0, 0.7));
        double[] ratios = ratios(context, demand, modes, progress.part(0.7, 0.8));
        List<double[]> factors = components.stream()
                .map(component -> modes.participation(component.direction))
                .toList();
        int[] excited = Vectors.indices(
                modes.count(),
                j -> IntStream.range(0, factors.size())
                        .anyMatch(d -> Math.abs(factors.get(d)[j]) > 1e-9 * Vectors.maxAbs(factors.get(d))));
        if (excited.length > 0 && modes.omega(excited[0]) == 0) {
            throw modes.liveliestDof(excited[0])
                    .place()
                    .error(
                            Code.MECHANISM,
                            modes.liveliestDof(excited[0]).label()
                                    + " can move freely, so it has no peak under a spectrum. Add a support or a spring that holds it.");
        }
        double[] found = demand.of(
                Arrays.stream(excited)
                        .mapToObj(j -> new Oscillator(modes.omega(j), ratios[j]))
                        .toList(),
                k -> "mode " + (excited[k] + 1),
                progress.part(0.8, 1));
        double[] psa = Vectors.of(modes.count(), _ -> Double.NaN);
        IntStream.range(0, excited.length).forEach(k -> psa[excited[k]] = found[k]);
        boolean corrected = context.arguments().get("missing_mass").flag();
        if (corrected) {
            modes.warnIfTruncated(
                    components.stream()
                            .flatMap(component -> component.excitations.stream())
                            .toList(),
                    context.arguments());
        }
        double rigid = modes.isComplete() || corrected ? demand.rigid(ratios[ratios.length - 1]) : 0;
        List<ModalDemands> parts = components.stream()
                .map(component -> ModalDemands.of(
                        modes,
                        component.direction,
                        component.excitations,
                        responses,
                        Vectors.scaled(component.scale, psa),
                        component.scale * rigid))
                .toList();
        return report(context, demand, modes, ratios, psa, parts, responses, rigid);
    }

    private static Result report(
            AnalysisContext context,
            Demand demand,
            Modes modes,
            double[] ratios,
            double[] psa,
            List<ModalDemands> parts,
            List<Response> responses,
            double rigid) {
        double[] omegas = Vectors.of(modes.count(), modes::omega);
        List<List<ModalCombination>> each = parts.stream()
                .map(part -> ModalCombination.of(part.peaks(), part.rests(), omegas, ratios))
                .toList();
        boolean bySquares = context.arguments().get("combine").is("srss");
        List<ModalCombination> estimates = IntStream.range(0, responses.size())
                .mapToObj(o -> {
                    ToDoubleFunction<ToDoubleFunction<ModalCombination>> joined = rule -> join(
                            each.stream()
                                    .mapToDouble(list -> rule.applyAsDouble(list.get(o)))
                                    .toArray(),
                            bySquares);
                    return new ModalCombination(
                                    joined.applyAsDouble(ModalCombination::abs),
                                    joined.applyAsDouble(ModalCombination::srss),
                                    joined.applyAsDouble(ModalCombination::cqc))
                            .plus(responses.get(o).offset());
                })
                .toList();
        Unit acceleration = context.units().unit(Dimension.ACCELERATION);
        Table.Builder table = Table.named("modes")
                .counter("mode", psa.length)
                .numbers("period", Unit.SECOND, psa.length, j -> 2 * Math.PI / omegas[j])
                .numbers("damping_ratio", Unit.NONE, ratios)
                .numbers("psa", acceleration, psa)
                .numbers("sd", context.units().length(), psa.length, j -> psa[j] / (omegas[j] * omegas[j]));
        List<String> facts = new ArrayList<>(List.of(
                "CQC estimate of " + responses.getFirst().label() + ": "
                        + responses
                                .getFirst()
                                .unit()
                                .format(estimates.getFirst().cqc()) + ".",
                "From " + demand.describe() + ", in " + modes.describe() + "."));
        if (!modes.isComplete()) {
            facts.add("They capture "
                    + Wording.all(parts.stream()
                            .map(part -> Wording.number(100 * modes.capturedMass(part.direction()), 4)
                                    + "% of the mass in " + part.direction())
                            .toList())
                    + (context.arguments().get("missing_mass").flag()
                            ? ", and the missing mass responds rigidly at " + acceleration.format(rigid) + "."
                            : ", and the missing mass is left out."));
        }
        if (parts.size() > 1) {
            facts.add("The directions are combined by " + (bySquares ? "SRSS." : "the 100/30 rule."));
        }
        return new Result(
                facts,
                List.of(
                        ModalCombination.table(responses, estimates).summarised(),
                        ModalDemands.table(parts, responses),
                        table.build()),
                charts(parts, responses));
    }

    private static double join(double[] directions, boolean bySquares) {
        return bySquares
                ? Vectors.norm(directions)
                : (1 - OTHER_DIRECTIONS) * Vectors.maxAbs(directions)
                        + OTHER_DIRECTIONS * Arrays.stream(directions).sum();
    }

    private static List<Chart> charts(List<ModalDemands> parts, List<Response> responses) {
        return IntStream.range(0, Math.min(MOST_CHARTS, responses.size()))
                .<Chart>mapToObj(o -> {
                    Response response = responses.get(o);
                    double[] numbers = Vectors.of(parts.getFirst().peaks().rows(), j -> j + 1);
                    List<Chart.Series> points = parts.stream()
                            .map(part -> new Chart.Series(
                                    "shaking in " + part.direction(),
                                    numbers,
                                    response.unit().convert(part.peaks().column(o)),
                                    false))
                            .toList();
                    // Stems run from the axis to each point and back.
                    List<Chart.Series> stems = points.stream()
                            .map(series -> new Chart.Series(
                                    "",
                                    Vectors.of(3 * numbers.length, k -> numbers[k / 3]),
                                    Vectors.of(3 * numbers.length, k -> k % 3 == 1 ? series.y()[k / 3] : 0),
                                    true))
                            .toList();
                    return new Chart.Curves(
                            "Modal peaks of " + response.label(),
                            new Chart.Axis("mode", false),
                            Chart.Axis.of(new Column.Numbers(
                                    response.label(), response.unit().symbol(), numbers)),
                            points,
                            stems);
                })
                .toList();
    }
}
