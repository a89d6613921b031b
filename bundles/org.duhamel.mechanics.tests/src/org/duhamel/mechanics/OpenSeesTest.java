package org.duhamel.mechanics;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A {@link RandomModel} against OpenSees, wherever that can say the same thing. */
class OpenSeesTest {
    private static final String PULSE = "Trig %d 0 0.08 0.16";

    @TempDir
    Path folder;

    @BeforeAll
    static void requireOpenSees() {
        OpenSeesScript.program();
    }

    private static RandomModel model(
            RandomFrame frame, String damping, List<Action> preload, Action load, List<Gauge> outputs) {
        return new RandomModel(
                frame, damping, preload, List.of(load), "pulse { shape = half_sine, duration = 80 ms }", outputs);
    }

    private static Gauge.Motion displacement(RandomFrame frame, Dice dice) {
        return new Gauge.Motion(frame.freeNode(dice), 0, dice.vector(frame.space(), 1));
    }

    @Test
    void deflectionsReactionsAndFrequenciesAgree() {
        Campaign.of("OpenSees at rest", 8, (campaign, dice) -> {
            RandomFrame frame = RandomFrame.of(dice, Set.of());
            Action.Force force = Action.force(frame, dice);
            Gauge.Motion motion = displacement(frame, dice);
            Gauge.Reaction reaction = new Gauge.Reaction(dice.below(2), dice.vector(frame.space(), 1));
            RandomModel model = model(frame, "modal { ratio = 0 }", List.of(), force, List.of(motion, reaction));
            OpenSeesScript script = new OpenSeesScript(frame, "Linear", 1).force(1, force, "Constant %d");
            double[] theirs = script.add(
                            "algorithm Linear; integrator LoadControl 1; analysis Static; analyze 1; reactions")
                    .add("puts $out [expr", script.along("nodeDisp", motion.node(), motion.along()), "]")
                    .add("puts $out [expr", script.along("nodeReaction", reaction.node(), reaction.along()), "]")
                    .add("foreach root [eigen -fullGenLapack 2] { puts $out [expr sqrt($root) / 2 / acos(-1)] }")
                    .run(folder);
            campaign.same(
                    theirs,
                    Stream.of(Kind.STATIC, Kind.MODAL)
                            .map(kind -> kind.answers(campaign.run(model.text(Spelling.PLAIN, kind, ""))))
                            .flatMapToDouble(Arrays::stream)
                            .toArray(),
                    1e-6);
        });
    }

    /** OpenSees has only the string stiffness of each element, so it gets a much finer mesh. */
    @Test
    void secondOrderDeflectionsAgree() {
        Campaign.of("OpenSees preloaded", 6, (campaign, dice) -> {
            // Its trusses and links have no geometric stiffness, so beams take the place of all other parts.
            RandomFrame frame = RandomFrame.of(dice, Set.of())
                    .withParts(part -> part instanceof RandomFrame.Beam
                            ? part
                            : new RandomFrame.Beam(
                                    part.from(),
                                    part.to(),
                                    RandomFrame.Section.FLAT,
                                    RandomFrame.Mass.NONE,
                                    1,
                                    false,
                                    false,
                                    dice.vector(true, 1)));
            Action.Force push = (Action.Force) Action.preload(frame, dice).getFirst();
            Action.Force side = Action.force(frame, dice);
            Gauge.Motion motion = displacement(frame, dice);
            OpenSeesScript script = new OpenSeesScript(frame, "PDelta", 24)
                    .force(1, push, "Constant %d")
                    .force(2, side, "Constant %d");
            double[] theirs = script.add(
                            "test NormDispIncr 1e-9 100; integrator LoadControl 1; analysis Static; analyze 1")
                    .add("puts $out [expr", script.along("nodeDisp", motion.node(), motion.along()), "]")
                    .run(folder);
            Run run = campaign.run(model(
                            frame,
                            "modal { ratio = 0 }",
                            List.of(push, side),
                            new Action.Force(2, Vectors.scaled(1e-9, side.vector())),
                            List.of(motion))
                    .text(Spelling.PLAIN, Kind.STATIC, ", include_preload = true"));
            campaign.rightOrWarned(theirs, Kind.STATIC.answers(run), run, "mesh");
        });
    }

    /**
     * At the same step, with dashpots, Rayleigh damping and a spring that yields, under a force or a base that shakes.
     */
    @Test
    void historiesAgree() {
        Campaign.of("OpenSees in motion", 8, (campaign, dice) -> {
            RandomFrame any = RandomFrame.of(dice, dice.chance(0.5) ? Set.of(Feature.YIELDING) : Set.of());
            // OpenSees 3.8 shakes a beam's own mass twice: a cantilever settles at double its static deflection.
            boolean shaken = dice.chance(0.5);
            RandomFrame frame = shaken
                    ? any.withParts(
                            part -> part instanceof RandomFrame.Beam beam ? beam.withMass(RandomFrame.Mass.NONE) : part)
                    : any;
            Gauge.Motion motion = displacement(frame, dice);
            OpenSeesScript script = new OpenSeesScript(frame, "Linear", 1);
            Action.Force force = Action.force(frame, dice);

            Action load = shaken ? new Action.Shaking(dice.vector(frame.space(), 2), new double[3]) : force;
            (load instanceof Action.Shaking shaking
                            ? script.shaking(shaking.along(), PULSE)
                            : script.force(1, force, PULSE))
                    .add("rayleigh 0.4 0 3e-4 0; integrator Newmark 0.5 0.25; analysis Transient; set peak 0")
                    .add(
                            "for {set k 0} {$k < 600} {incr k} { analyze 1 0.001; set peak [expr max($peak, abs(",
                            script.along("nodeDisp", motion.node(), motion.along()),
                            "))] }; puts $out $peak");
            String text = model(frame, "rayleigh { alpha = 0.4, beta = 3e-4 }", List.of(), load, List.of(motion))
                    .text(Spelling.PLAIN, Kind.TRANSIENT, ", method = newmark, step = 1 ms");
            campaign.same(
                    script.run(folder),
                    Kind.TRANSIENT.answers(campaign.run(text.replace(".total_displacement", ""))),
                    1e-5);
        });
    }
}
