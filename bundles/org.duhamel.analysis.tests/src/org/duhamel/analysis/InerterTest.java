package org.duhamel.analysis;

import static org.duhamel.testing.Run.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.numerics.Vectors;
import org.duhamel.testing.Campaign;
import org.duhamel.testing.RandomFrame;
import org.duhamel.testing.RandomModel;
import org.duhamel.testing.Run;
import org.duhamel.testing.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The inerter of examples/element-plugin, in every analysis. */
class InerterTest {
    /** With m = 3, b = 1 and k = 400, ω is 10. The base shakes m alone. */
    private static Run oscillator(String rest) {
        return Run.of("""
            model M: line
            node A { mass = 3 }
            spring S ground -> A { k = 400 }
            inerter I ground -> A { b = 1 }
            load Shake { base ux.acceleration = 2 }
            load Weight { self_weight }
            """ + rest);
    }

    @Test
    void itLowersTheFrequencyButHasNoMassOrWeight() {
        Run run = oscillator(
                        "analysis Modes: modal\nanalysis W: static { load = Weight }\nanalysis Z: static { load = Shake }")
                .quietly();
        assertClose(10, run.cell("Modes.modes", 1, "omega"), 1e-12);
        assertClose(3, run.cell("Modes.mass", 1, "total"), 1e-12);
        assertClose(-3 * 9.80665 / 400, run.cell("W.displacements", 1, "value"), 1e-12);
        assertClose(-6.0 / 400, run.cell("Z.displacements", 1, "value"), 1e-12);
    }

    /** u = −0.015·(1 − cos 10t), and the base gives m·(ü + 2). */
    @ParameterizedTest
    @ValueSource(strings = {"exact", "newmark", "central_difference"})
    void aSuddenAccelerationOfTheBase(String method) {
        Run run = oscillator("analysis X: transient { load = Shake, duration = 1 s, step = 0.5 ms, method = " + method
                        + ", outputs = [A.ux, I.force, base.ux.reaction] }")
                .quietly();
        assertClose(0.03, Math.abs(run.cell("X.peaks", 1, "peak")), 1e-4);
        assertClose(1.5, Math.abs(run.cell("X.peaks", 2, "peak")), 1e-4);
        assertClose(3 * 3.5, Math.abs(run.cell("X.peaks", 3, "peak")), 1e-4);
    }

    @Test
    void aSteadyShakingAndASpectrum() {
        Run run = oscillator("""
            curve Flat: table { period = [0.01, 5], value = [2, 2] * 1 m/s^2 }
            analysis H: harmonic { load = Shake, frequencies = [5 rad/s], outputs = [A.ux, I.force] }
            analysis R: response_spectrum { curve = Flat, outputs = [A.ux] }
            """);
        assertClose(new double[] {6.0 / 300, 25 * 6.0 / 300}, run.column("H.peaks", "peak"), 1e-12);
        assertClose(0.75 * 2 / 100, run.cell("R.estimates", 1, "estimate"), 1e-12);
    }

    @Test
    void itReservesNoWord() {
        Run run = Run.of(
                "model M: line\nlet inerter = 4\nnode A { mass = 1 }\nspring S ground -> A { k =\ninerter }\ninerter I ground -> A { b = 0.75 * inerter }\nanalysis X: modal");
        assertClose(1, run.cell("X.modes", 1, "omega"), 1e-12);
    }

    /** Between two nodes it is the mass matrix b·d·dᵀ, where d gives its stretch. */
    @Test
    void inARandomFrameItIsItsMassMatrix() {
        Campaign.of("an inerter", 20, (campaign, dice) -> {
            RandomModel.Kind kind = dice.oneOf(List.of(RandomModel.Kind.values()));
            RandomModel model = RandomModel.of(dice, kind, Set.of(RandomFrame.Feature.SPECIAL_BEAMS));
            int to = model.frame().freeNode(dice);
            int from = dice.below(to);
            double b = dice.between(100, 5000);
            int axes = model.frame().space() ? 3 : 2;
            double[] arm = Vectors.of(
                    axes,
                    i -> model.frame().nodes().get(to).at()[i]
                            - model.frame().nodes().get(from).at()[i]);
            double[] d = Vectors.of(2 * axes, i -> (i < axes ? -1 : 1) * arm[i % axes] / Vectors.norm(arm));
            String on = IntStream.range(0, 2 * axes)
                    .mapToObj(i -> "N[" + (i < axes ? from : to) + "]." + Direction.translation(i % axes))
                    .toList()
                    .toString();
            String mass = Arrays.stream(d)
                    .mapToObj(row -> Arrays.toString(Vectors.scaled(b * row, d)))
                    .toList()
                    .toString();
            String text = model.text(Spelling.PLAIN, kind, "");
            Run plugin = campaign.run(text + "\ninerter I N[%d] -> N[%d] { b = %s }".formatted(from, to, b));
            campaign.same(
                    kind.answers(campaign.run(text + "\nmatrices I { on = " + on + ", mass = " + mass + " }")),
                    kind.answers(plugin),
                    1e-5);
        });
    }
}
