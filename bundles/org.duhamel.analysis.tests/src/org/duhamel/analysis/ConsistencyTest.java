package org.duhamel.analysis;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Action;
import org.duhamel.testing.Campaign;
import org.duhamel.testing.Dice;
import org.duhamel.testing.Gauge;
import org.duhamel.testing.RandomFrame;
import org.duhamel.testing.RandomFrame.Feature;
import org.duhamel.testing.RandomModel;
import org.duhamel.testing.RandomModel.Kind;
import org.duhamel.testing.Run;
import org.duhamel.testing.Spelling;
import org.junit.jupiter.api.Test;

/** Laws that tie the analyses of a {@link RandomModel} to one another, whatever the answer is. */
class ConsistencyTest {
    private static final Set<Feature> LINEAR = Set.of(Feature.SPECIAL_BEAMS);
    /** Every mode dies away under it within a few seconds. */
    private static final String HEAVY = "rayleigh { alpha = 8, beta = 1e-3 }";

    private static Run run(Campaign campaign, RandomModel model, Kind kind, String keys) {
        return campaign.run(model.text(Spelling.PLAIN, kind, keys));
    }

    /** A transient run that lasts as long as given. */
    private static Run lasting(Campaign campaign, RandomModel model, int seconds) {
        return campaign.run(model.text(Spelling.PLAIN, Kind.TRANSIENT, ", step = 1 s")
                .replace("duration = 0.6 s", "duration = " + seconds + " s"));
    }

    private static double[] lastRow(Run run, int row) {
        return Vectors.of(3, o -> run.cell("A.history", row, "o" + (o + 1)));
    }

    /**
     * A model that settles: its whole load follows the signal, which gravity cannot, and no output drifts with the
     * base.
     */
    private static RandomModel settling(Dice dice, Kind kind) {
        RandomModel model = RandomModel.of(dice, kind, LINEAR);
        // A base that tilts further and further lets the preload push ever harder.
        Action first = model.load().getFirst() instanceof Action.Shaking shaking
                        && !model.preload().isEmpty()
                ? new Action.Shaking(shaking.along(), new double[3])
                : model.load().getFirst();
        return model.withLoad(
                        List.of(first instanceof Action.Weight ? Action.force(model.frame(), dice) : first.bounded()))
                .withOutputs(Stream.generate(() ->
                                Gauge.any(model.frame(), kind == Kind.STATIC ? List.of(0) : List.of(0, 1, 2), dice))
                        .filter(gauge -> !(first instanceof Action.Shaking
                                && gauge instanceof Gauge.Motion motion
                                && motion.order() < 2))
                        .limit(3)
                        .toList());
    }

    @Test
    void theBaseMovesAsAllTheSupportsTogether() {
        Campaign.of("base", 12, (campaign, dice) -> {
            Kind kind = dice.oneOf(List.of(
                    Kind.TRANSIENT, Kind.TRANSIENT, Kind.HARMONIC, Kind.RANDOM, Kind.PERIODIC, Kind.TRIAL_SHAPE));
            boolean stepped = kind == Kind.TRANSIENT && dice.chance(0.5);
            RandomModel model =
                    RandomModel.of(dice, kind, stepped && dice.chance(0.5) ? EnumSet.allOf(Feature.class) : LINEAR);
            Action.Shaking shaking = Action.shaking(model.frame(), dice);
            double[] about = shaking.about();
            List<Action> supports = IntStream.range(0, 2)
                    .<Action>mapToObj(number -> {
                        RandomFrame.Node node = model.frame().nodes().get(number);
                        double[] at = node.at();
                        return new Action.Support(
                                number,
                                2,
                                Vectors.of(
                                        3,
                                        i -> shaking.along()[i]
                                                + about[(i + 1) % 3] * at[(i + 2) % 3]
                                                - about[(i + 2) % 3] * at[(i + 1) % 3]),
                                node.hold() == RandomFrame.Hold.FIXED ? about : new double[3]);
                    })
                    .toList();
            String keys = stepped ? ", method = newmark, step = 0.2 ms" : "";
            Run apart = run(campaign, model.withLoad(supports), kind, keys);
            Run together = campaign.trusted(run(campaign, model.withLoad(List.of(shaking)), kind, keys), "step");
            campaign.rightOrWarned(kind.answers(together), kind.answers(apart), apart, "step");
        });
    }

    /** At a whole number of cycles, a cosine has the real part of the steady response, and a sine the imaginary one. */
    @Test
    void aLongSineSettlesToTheHarmonicResponse() {
        Campaign.of("sine", 8, (campaign, dice) -> {
            RandomModel model =
                    settling(dice, Kind.HARMONIC).withDamping(dice.chance(0.5) ? HEAVY : "modal { ratio = 30% }");
            Run steady = run(campaign, model, Kind.HARMONIC, "");
            Run settled = lasting(campaign, model.withSignal("sine { frequency = 7.7 Hz }"), 100);
            double[] amplitudes = Vectors.of(3, o -> steady.cell("A.response", 2, "o" + (o + 1) + ".amplitude"));
            double[] last = lastRow(settled, 101);
            campaign.same(
                    amplitudes,
                    Vectors.of(3, o -> amplitudes[o] + last[o] - steady.cell("A.response", 2, "o" + (o + 1) + ".imag")),
                    1e-5);
        });
    }

    @Test
    void aPeriodicSineIsTheHarmonicResponse() {
        Campaign.of("periodic sine", 8, (campaign, dice) -> {
            RandomModel model = RandomModel.of(dice, Kind.HARMONIC, LINEAR).withSignal("sine { frequency = 7.7 Hz }");
            if (model.load().getFirst() instanceof Action.Weight) {
                model = model.withLoad(List.of(Action.force(model.frame(), dice)));
            }
            Run steady = run(campaign, model, Kind.HARMONIC, "");
            Run repeated = campaign.run(
                    model.text(Spelling.PLAIN, Kind.PERIODIC, "").replace("period = 0.3 s", "period = 2 / 7.7 Hz"));
            double[] amplitudes = Vectors.of(3, o -> steady.cell("A.response", 2, "o" + (o + 1) + ".amplitude"));
            campaign.same(amplitudes, Kind.PERIODIC.answers(repeated), 1e-5);
            campaign.same(
                    amplitudes,
                    Vectors.of(3, o -> repeated.cell("A.harmonics", 2, "o" + (o + 1) + ".amplitude")),
                    1e-5);
        });
    }

    /** The load jumps twice in each period, unless it displaces the ground or strains a member. */
    @Test
    void aRepeatedLoadSettlesToThePeriodicResponse() {
        Campaign.of("periodic", 6, (campaign, dice) -> {
            RandomModel settling = settling(dice, Kind.PERIODIC).withDamping(HEAVY);
            boolean smooth = settling.signal().equals(RandomModel.SMOOTH_CYCLE);
            List<Integer> points = IntStream.range(0, 400).boxed().toList();
            String table = "table { time = %s, value = %s }"
                    .formatted(
                            points.stream()
                                    .map(k ->
                                            (k / 4 * 30 + List.of(0, 11, 11, 30).get(k % 4)) / 100.0)
                                    .toList(),
                            points.stream()
                                    .map(k -> List.of(0, 19, -11, 0).get(k % 4) / 19.0)
                                    .toList());
            RandomModel model =
                    smooth ? settling.withSignal("sine { frequency = 10 Hz, phase = 1 }") : settling.withSignal(table);
            Run repeated = run(campaign, model, Kind.PERIODIC, ", step = 0.1 s");
            Run settled = lasting(campaign, model, 29);
            double[] peaks = Kind.PERIODIC.answers(repeated);
            double[] expected = lastRow(settled, 29);
            double[] found = lastRow(repeated, 2);
            Vectors.addTo(expected, 2, peaks);
            Vectors.addTo(found, 2, peaks);
            campaign.same(expected, found, 1e-5);
        });
    }

    @Test
    void aSlowRampEndsInTheStaticState() {
        Campaign.of("ramp", 8, (campaign, dice) -> {
            RandomModel model = settling(dice, Kind.STATIC).withDamping(HEAVY);

            Run ramp =
                    lasting(campaign, model.withSignal("table { time = [0, 10], value = [0, 1], hold = true }"), 200);
            // Each value is raised by twice its peak, so that one that comes back to zero is judged by that.
            double[] peaks = Kind.TRANSIENT.answers(ramp);
            double[] rest = Kind.STATIC.answers(run(campaign, model, Kind.STATIC, ""));
            double[] last = lastRow(ramp, 201);
            Vectors.addTo(rest, 2, peaks);
            Vectors.addTo(last, 2, peaks);
            // In statics the weight of a lumped beam is spread along it, so the two differ by the error of its mesh.
            if (model.load().getFirst() instanceof Action.Shaking
                    && model.frame().parts().stream()
                            .anyMatch(part ->
                                    part instanceof RandomFrame.Beam beam && beam.mass() == RandomFrame.Mass.LUMPED)) {
                campaign.rightOrWarned(rest, last, ramp, "mesh");
            } else {
                campaign.same(rest, last, 1e-5);
            }
        });
    }

    /** Simpson's rule over the square of the harmonic amplitudes, which the direct method gives. */
    @Test
    void theRandomResponseIsTheIntegralOfTheHarmonicOne() {
        Campaign.of("random", 4, (campaign, dice) -> {
            RandomModel model = RandomModel.of(dice, Kind.RANDOM, LINEAR).withDamping(HEAVY);
            Run steady = campaign.run(model.text(Spelling.PLAIN, Kind.HARMONIC, ", method = direct")
                    .replace("[1.3, 7.7, 23]", "linspace(2, 40, 381)"));
            campaign.same(
                    Vectors.of(3, o -> {
                        double[] amplitudes = steady.column("A.response", "o" + (o + 1) + ".amplitude");
                        return Math.sqrt(0.01
                                * 0.1
                                / 3
                                * IntStream.rangeClosed(0, 380)
                                        .mapToDouble(k ->
                                                (k % 380 == 0 ? 1 : 2 + 2 * (k % 2)) * amplitudes[k] * amplitudes[k])
                                        .sum());
                    }),
                    Kind.RANDOM.answers(run(campaign, model, Kind.RANDOM, "")),
                    1e-4);
        });
    }

    @Test
    void aForceAndADisplacementCanChangePlaces() {
        Campaign.of("reciprocity", 8, (campaign, dice) -> {
            Kind kind = dice.oneOf(
                    List.of(Kind.STATIC, Kind.HARMONIC, Kind.TRANSIENT, Kind.RANDOM, Kind.PERIODIC, Kind.TRIAL_SHAPE));
            RandomModel model = RandomModel.of(dice, kind, LINEAR);
            List<Action.Force> forces = List.of(Action.force(model.frame(), dice), Action.force(model.frame(), dice));
            List<double[]> answers = IntStream.range(0, 2)
                    .mapToObj(k -> kind.answers(run(
                            campaign,
                            model.withLoad(List.of(forces.get(k)))
                                    .withOutputs(List.of(new Gauge.Motion(
                                            forces.get(1 - k).node(),
                                            0,
                                            forces.get(1 - k).vector()))),
                            kind,
                            "")))
                    .toList();
            campaign.same(answers.getFirst(), answers.getLast(), 1e-6);
        });
    }

    @Test
    void theReactionsBalanceTheLoads() {
        Campaign.of("equilibrium", 8, (campaign, dice) -> {
            RandomModel model = RandomModel.of(dice, Kind.STATIC, LINEAR);
            RandomFrame frame = model.frame();
            Action.Force force = Action.force(frame, dice);
            Action.Line line = new Action.Line(
                    dice.oneOf(frame.numbersOf(RandomFrame.Beam.class)), dice.vector(frame.space(), 2e3));
            double[] along = dice.vector(frame.space(), 1);
            double[] reactions = Kind.STATIC.answers(run(
                    campaign,
                    model.withLoad(List.of(force, line, new Action.Strain(0, 1e-5)))
                            .withOutputs(List.of(new Gauge.Reaction(0, along), new Gauge.Reaction(1, along))),
                    Kind.STATIC,
                    ""));
            double applied = Vectors.dot(force.vector(), along)
                    + Vectors.dot(line.vector(), along)
                            * frame.length(frame.parts().get(line.beam()));
            campaign.same(new double[] {-applied}, new double[] {reactions[0] + reactions[1]}, 1e-6);
        });
    }

    @Test
    void everyAnalysisFindsItsOwnForcesInBalance() {
        Campaign.of("own balance", 8, (campaign, dice) -> {
            Kind kind = dice.oneOf(List.of(Kind.values()));
            Run run = campaign.trusted(run(campaign, RandomModel.of(dice, kind, LINEAR), kind, ""), "deflects so far");
            campaign.rightOrWarned(
                    new double[] {1},
                    new double[] {1 + run.cell("A.self_checks", "equilibrium", "error")},
                    run,
                    "no warning excuses this");
        });
    }

    /** The average acceleration method neither adds energy nor takes it away. */
    @Test
    void theWorkOfTheLoadsIsAllAccountedFor() {
        Campaign.of("energy", 8, (campaign, dice) -> {
            RandomModel model =
                    RandomModel.of(dice, Kind.TRANSIENT, dice.chance(0.5) ? EnumSet.allOf(Feature.class) : LINEAR);
            Run run = run(campaign, model, Kind.TRANSIENT, ", method = newmark, step = 0.5 ms");
            double work = Vectors.maxAbs(run.column("A.energy", "input"));
            campaign.rightOrWarned(
                    new double[] {work},
                    new double[] {work + Vectors.maxAbs(run.column("A.energy", "imbalance"))},
                    run,
                    "step");
        });
    }
}
