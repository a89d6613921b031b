package org.duhamel.rcp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.duhamel.scene.Colour;
import org.duhamel.ui.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The structure view, by the pixels that it paints. */
class StructureTest extends InViews {
    private static final String TOWER = """
    model M: space
    let bays = 1
    material U { E = 1e4, nu = 0.3, density = 1 }
    section P { A = 1, Iy = 0.1, Iz = 0.1, J = 0.1 }
    for i = 0 to bays { for j = 0 to bays {
      node N[i, j, 0] { at = [i, 2*j, 0], fix = all }
      for k = 1 to 3*bays {
        node N[i, j, k] { at = [i, 2*j, k] }
        beam C[i, j, k] N[i, j, k-1] -> N[i, j, k] { material = U, section = P }
      }
    } }
    """;

    private static Rectangle blue() {
        return box(pixels(Palette.of(Colour.BLUE)));
    }

    @Test
    void itFollowsTheTextAndKeepsTheLastGoodDrawing() throws IOException {
        StyledText text = open("followed.sdyn", OSCILLATOR);
        idle();
        assertTrue(heading("1 node, 1 spring").isPresent());
        assertFalse(pixels(Palette.of(Colour.VERMILION)).isEmpty(), "the force");
        text.append("node T { mass = 1 }\ndashpot D B -> T { c = ");
        idle();
        assertTrue(
                isStale("1 node, 1 spring") && !pixels(Palette.of(Colour.BLUE)).isEmpty());
        text.append("1 }\nspring Far ground -> T { k = 1 }");
        idle();
        assertFalse(isStale("2 nodes, 2 springs, 1 dashpot"));
        select("No loads");
        assertEquals(List.of(), pixels(Palette.of(Colour.VERMILION)));
    }

    @Test
    void aClickSelectsTheDeclarationAndTheCaretHighlightsThePart() throws IOException {
        StyledText text = open("picked.sdyn", BEAM);
        idle();
        select("No loads");
        Rectangle beam = blue();
        byte[] plain = painted(stage()).data;
        click(stage(), beam.x + beam.width / 3, beam.y + beam.height / 2);
        assertEquals("beam B A -> C { material = U, section = P, divisions = 4 }", text.getSelectionText());
        idle();
        assertFalse(Arrays.equals(plain, painted(stage()).data));
        text.setSelection(0);
        idle();
        assertArrayEquals(plain, painted(stage()).data);

        text.replaceTextRange(0, 0, "half typed {\n");
        click(stage(), beam.x + beam.width, beam.y + beam.height / 2);
        assertEquals("node C { at = [8, 0], fix = [uy] }", text.getSelectionText());
    }

    @Test
    void aBuckledBeamIsDrawnAsASineAndSwings() throws IOException {
        run("buckled.sdyn", BEAM);
        pick("Critical", "Buckled shapes (animated)");
        assertTrue(heading("Critical: Mode 1: factor 15.4").isPresent());
        Rectangle bow = blue();
        for (double x : new double[] {0.25, 0.5, 0.9}) {
            double height = pixels(Palette.of(Colour.BLUE)).stream()
                    .filter(at -> Math.abs(at.x - bow.x - x * bow.width) < 2)
                    .mapToInt(at -> at.y)
                    .average()
                    .orElseThrow();
            assertEquals(
                    Math.sin(Math.PI * x), Math.abs(height - stage().getSize().y / 2.0) / (0.09 * bow.width), 0.06);
        }
        choose(stage(), "Play");
        await("the other side", () -> Math.abs(blue().y - bow.y) > bow.height / 2);
        choose(stage(), "Play");
        assertEquals(bow, blue());
    }

    @Test
    void aSaggingMomentHangsBelowTheBeam() throws IOException {
        run("moment.sdyn", BEAM);
        pick("Rest", "Deflected shape (animated)");
        select("Diagram of moment");
        assertTrue(heading("Rest: moment [N*m]").isPresent());
        assertTrue(blue().y >= stage().getSize().y / 2 - 2 && blue().height > 30);
        assertEquals(List.of(), pixels(Palette.of(Colour.VERMILION)));
        select("Diagram of shear");
        assertTrue(blue().x < box(pixels(Palette.of(Colour.VERMILION))).x);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6})
    void aSpaceFrameOrbitsZoomsAndFits(int bays) throws IOException {
        StyledText text = open("tower.sdyn", TOWER.replace("bays = 1", "bays = " + bays));
        idle();
        byte[] start = painted(stage()).data;
        for (Runnable gesture : List.<Runnable>of(
                () -> drag(stage(), 50, 50, 90, 70),
                () -> mouse(stage(), SWT.MouseWheel, 40, 40, 3),
                () -> choose(stage(), "Plan"))) {
            gesture.run();
            assertFalse(Arrays.equals(start, painted(stage()).data));
            choose(stage(), "Oblique");
            assertArrayEquals(start, painted(stage()).data);
        }
        for (int x = 0; x < stage().getSize().x && !text.getSelectionText().startsWith("beam C"); x += 4) {
            click(stage(), x, stage().getSize().y / 2 + 9);
        }
        assertTrue(text.getSelectionText().startsWith("beam C"));
    }

    /** The left edge of the leftmost mass of a schematic. */
    private static int massAt() {
        return blue().x;
    }

    @Test
    void aClickInAHistoryAndTheSliderMoveTheSameInstant() throws IOException {
        run("moving.sdyn", OSCILLATOR);
        org.eclipse.swtchart.Chart chart = chart(HISTORY).orElseThrow();
        Control area = chart.getPlotArea().getControl();
        click(area, chart.getAxisSet().getXAxis(0).getPixelCoordinate(Math.PI / 2), 40);
        idle();
        assertTrue(heading("Response: Motion").isPresent() && says("t = 1.5"));
        int farthest = massAt();
        Scale slider = find(stage().getParent(), Scale.class).findAny().orElseThrow();
        byte[] before = painted(area).data;
        slide(slider, 0);
        assertFalse(Arrays.equals(before, painted(area).data));
        int rest = massAt();
        slide(slider, slider.getMaximum() / 5);
        assertTrue(says("t = 1 s"));
        assertEquals((1 - Math.cos(2)) / 2, (double) (massAt() - rest) / (farthest - rest), 0.06);
    }

    @Test
    void aComplexModeSwings() throws IOException {
        run(
                "complex.sdyn",
                OSCILLATOR.replaceAll("analysis.*", "")
                        + "node T { mass = 1 }\nspring U B -> T { k = 1 }\ndashpot D ground -> T { c = 0.5 }\nanalysis Poles: complex_modal");
        assertTrue(heading("Poles: Mode 1").isPresent());
        Rectangle start = blue();
        choose(stage(), "Play");
        await("a change of shape", () -> blue().width != start.width);
        choose(stage(), "Play");
    }
}
