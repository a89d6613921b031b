package org.duhamel.solver.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.analysis.accuracy.Answers;
import org.duhamel.analysis.accuracy.Evidence;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Magnitudes;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Mesh;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ExactResponse;
import org.duhamel.numerics.history.ModalEquations;
import org.duhamel.numerics.history.PoleSystem;
import org.duhamel.numerics.history.TimeGrid;

/**
 * The response of a structure that is held to one shape ψ. With u = ψ·z it is the oscillator m·z̈ + c·ż + k·z = ψᵀ·p,
 * where m = ψᵀ·M·ψ, and likewise c and k. The response in all modes stands beside it.
 */
record TrialShapeResponse(Transient task) {
    private static final String KEY = "response";

    /** The modes that, with residual vectors, stand for all. */
    private static final int MODES = 100;

    /** One shape is asked for as an estimate, so it fails its check only beyond this. */
    private static final double LIMIT = 0.1;

    /** Empty unless the key {@code response} asks for it. */
    static Optional<TrialShapeResponse> of(AnalysisContext context) {
        Arguments arguments = context.arguments();
        if (!arguments.has(KEY)) {
            for (String key : List.of("duration", "step", "outputs", "include_preload")) {
                if (arguments.has(key)) {
                    throw arguments
                            .get(key)
                            .error(
                                    Code.KEY,
                                    "'" + key
                                            + "' belongs to the response in the trial shape. Add 'response' with its load, or remove this key.");
                }
            }
            return Optional.empty();
        }
        Transient task = Transient.of(context, context.load(KEY), List.of());
        task.warnOfSuddenWeight();
        Timeline.check(task);
        return Optional.of(new TrialShapeResponse(task));
    }

    /** Adds the response in a shape, whose estimate of the circular frequency is given, to a result. */
    Result addTo(Result estimates, double[] deflection, double omega, Progress progress) {
        MechanicalSystem system = task.system();
        Damping damping = task.viscousDamping(progress.part(0, 0.1));
        Modes modes = system.lowestModes(MODES, progress.part(0.1, 0.4));
        double[] shape = Vectors.scaled(
                1 / Math.sqrt(Vectors.dot(deflection, system.mass().times(deflection))), deflection);
        double c = damping.coefficient(0, omega)
                + Vectors.dot(shape, system.dashpots().times(shape));
        double period = 2 * Math.PI / omega;
        TimeGrid grid = Timeline.grid(task, Timeline.duration(task, () -> period), () -> omega);
        PoleSystem oscillator = oscillator(task.relative(modes), shape, omega, c, grid.duration());
        ExactResponse response = ExactResponse.of(oscillator, grid, progress.part(0.4, 0.5));
        List<Response> responses = task.responses();
        double[] scales = new Magnitudes(system)
                .addSwing(Vectors.scaled(response.extremes().getLast().peak(), shape), omega)
                .scales(responses);
        Answers answers = task.answers(response.extremes(), scales);
        Evidence evidence = task.context().evidence();
        evidence.givesVibration(
                () -> answers.and(Answers.of(_ -> "the last estimate", new double[] {omega})),
                () -> List.of(Mesh.Vibration.harmonic(shape, omega, ExactSolution.SENSITIVITY)));
        if (evidence.isTrial()) {
            return estimates;
        }
        ExactAdvice advice = new ExactAdvice(task);
        task.warnOfGroundJumps(grid.duration());
        advice.warnOfImpulses(oscillator, grid.duration());
        advice.warnOfLaterPeaks(oscillator, response, scales, grid.duration(), period, progress.part(0.5, 0.5));
        ExactSolution exact =
                new ExactSolution(task, damping, modes, grid, Optional.empty(), false, progress.part(0.5, 1));
        judge(answers.errors(exact.answers()));
        Histories own = new Histories(responses, grid, response.histories(), response.extremes(), scales);
        Histories all =
                new Histories(responses, grid, exact.response.histories(), exact.response.extremes(), exact.scales);
        IntToDoubleFunction truth = o -> all.extremes().get(o).peak();
        double[] errors = Vectors.of(
                responses.size(),
                o -> truth.applyAsDouble(o) == 0
                        ? Double.NaN
                        : Magnitudes.denoised(own.extremes().get(o).peak() / truth.applyAsDouble(o) - 1, 100));
        List<Table> tables = own.tables(
                peaks -> peaks.perResponse("exact_peak", responses, truth).numbers("error", Unit.NONE, errors));
        List<String> facts = new ArrayList<>(estimates.facts());
        facts.addAll(own.facts());
        facts.add("The response is that of one oscillator in the last trial shape, with "
                + Wording.number(50 * c / omega, 3) + "% damping. 'exact_peak' is that in "
                + exact.basis.describe() + ".");
        Stream<Table> allTables = Stream.concat(estimates.tables().stream(), tables.stream());
        Stream<Chart> charts = Stream.concat(compared(own.charts(), all.charts()), estimates.charts().stream());
        return new Result(facts, allTables.toList(), charts.toList(), estimates.motions());
    }

    /**
     * Its outputs are the responses, and then z.
     *
     * @param shape one of unit mass
     */
    private static PoleSystem oscillator(Transient task, double[] shape, double omega, double c, double duration) {
        List<Excitation> parts = task.excitations();
        Matrix shapes = Matrix.ofColumn(shape);
        Matrix none = new Matrix(shape.length, parts.size());
        double[] inertia = task.system().mass().times(shape);
        double start = Vectors.dot(inertia, task.displacement());
        List<ModalOutput> outputs =
                new ArrayList<>(Lists.map(task.responses(), output -> ModalOutput.of(output, parts, shapes, none)));
        outputs.add(new ModalOutput(new double[][] {{1}, {0}, {0}}, new Matrix(parts.size(), 3)));
        PoleSystemBuilder builder = new PoleSystemBuilder(
                parts,
                Lists.map(parts, part -> shapes.transposeTimes(part.force())),
                Lists.map(parts, part -> part.waveform(duration)),
                new double[] {start},
                new double[] {c * start + Vectors.dot(inertia, task.velocity())});
        return builder.build(ModalEquations.oscillator(0, c, omega * omega, duration), outputs);
    }

    /** @param errors of the greatest value of each output, and then of the least */
    private void judge(double[] errors) {
        double error = Vectors.maxAbs(errors);
        task.context().evidence().found(SelfCheck.MODES, error, LIMIT);
        if (error > LIMIT) {
            Response worst = task.responses()
                    .get(Vectors.indexOfLargest(errors) % task.responses().size());
            Argument given = task.arguments().get(KEY);
            given.warn(
                    Code.ACCURACY,
                    "One shape does not follow this load: '" + worst.label() + "' is off by about "
                            + Wording.percent(error)
                            + " beside the response in all modes. Use a transient analysis.");
        }
    }

    private static Stream<Chart> compared(List<Chart> own, List<Chart> all) {
        return IntStream.range(0, own.size()).mapToObj(o -> {
            Chart.Curves chart = (Chart.Curves) own.get(o);
            Chart.Series shaped = chart.series().getFirst();
            Chart.Series exact = ((Chart.Curves) all.get(o)).series().getFirst();
            List<Chart.Series> series = List.of(
                    new Chart.Series("in the trial shape", shaped.x(), shaped.y(), true),
                    new Chart.Series("in all modes", exact.x(), exact.y(), true),
                    chart.series().getLast());
            return new Chart.Curves(chart.title(), chart.x(), chart.y(), series);
        });
    }
}
