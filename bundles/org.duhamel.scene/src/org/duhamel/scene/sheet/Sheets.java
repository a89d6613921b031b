package org.duhamel.scene.sheet;

import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.TracedShapes;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Space;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.scene.Camera;
import org.duhamel.scene.Colour;
import org.duhamel.scene.DrawnSystem;
import org.duhamel.scene.Pen;
import org.duhamel.scene.Scene;
import org.duhamel.scene.Scenes;
import org.duhamel.scene.Xy;
import org.duhamel.scene.sheet.SheetPen.Lettering;

/** The sheets of a structure and of its results. They show the scenes that the window shows. */
public final class Sheets {
    private static final int MOST_SHAPES = 12;
    /** Beyond so many members, force diagrams cannot be read on paper. */
    private static final int MOST_WITH_DIAGRAMS = 600;

    private Sheets() {}

    public static Sheet of(Chart chart) {
        if (!(chart instanceof Chart.Deflections deflections)) {
            return CurveSheet.of(chart);
        }
        Scenes scenes = deflections.shape() instanceof TracedShapes traced
                ? DrawnSystem.of(traced.system()).scenes(traced.motion())
                : Scenes.of(deflections);
        List<String> captions = deflections.captions();
        int count = Math.min(captions.size(), MOST_SHAPES);
        String part = count < captions.size() ? " (the first " + count + " of " + captions.size() + ")" : "";
        return grid(chart.title() + part, count, scenes, 0, captions);
    }

    /** The force diagrams that go with a chart, if it is of a frame at rest. */
    public static Optional<Sheet> diagrams(Chart chart) {
        if (!(chart instanceof Chart.Deflections deflections
                && deflections.shape() instanceof TracedShapes(MechanicalSystem system, Motion.Rest rest))) {
            return Optional.empty();
        }
        DrawnSystem drawn = DrawnSystem.of(system);
        Scenes scenes = drawn.scenes(rest);
        int count = scenes.names().size() - 1;
        return count == 0 || drawn.drawing().all(Drawing.Member.class).size() > MOST_WITH_DIAGRAMS
                ? Optional.empty()
                : Optional.of(grid("Member forces", count, scenes, 1, scenes.names()));
    }

    /** A system at rest with all its loads. A schematic too long for labels is followed by its start, enlarged. */
    public static Optional<Sheet> of(MechanicalSystem system) {
        DrawnSystem drawn = DrawnSystem.of(system);
        if (drawn.drawing().points().length == 0) {
            return Optional.empty();
        }
        Scene scene = drawn.scenes().maker().apply(0, Progress.NONE);
        boolean schematic = scene.space() == Space.LINE;
        Sheet sheet = new Sheet(schematic ? "Structure (schematic)" : "Structure");
        int height = schematic ? 280 : 420;
        double zoom = scene.zoomForLabels(new Xy(Sheet.WIDTH, height));
        sheet.add(0, Sheet.TOP, Sheet.WIDTH, height, pen -> paint(scene, pen, 1, new Xy(0, 0)));
        if (zoom > 1) {
            Xy start = new Xy(22 - Sheet.WIDTH / 2.0, 0);
            sheet.add(0, sheet.height(), Sheet.WIDTH, height, pen -> paint(scene, pen, 1.25 * zoom, start));
        }
        return Optional.of(sheet);
    }

    private static Sheet grid(String title, int count, Scenes scenes, int first, List<String> captions) {
        Sheet sheet = new Sheet(title);
        int columns = count > 6 ? 3 : count > 1 ? 2 : 1;
        int width = Sheet.WIDTH / columns;
        int height = count > 6 ? 230 : count > 1 ? 290 : 420;
        for (int k : Vectors.range(count)) {
            sheet.add(k % columns * width, Sheet.TOP + k / columns * height, width, height, pen -> {
                Scene scene = scenes.maker().apply(first + k, Progress.NONE);
                String caption = scene.diagramTitle().orElse(captions.get(k));
                paint(scene, pen, 1, new Xy(0, 0));
                pen.use(Colour.INK, 1);
                pen.text(caption.equals(title) ? "" : Lettering.PLAIN.fit(caption, width), new Xy(width / 2.0, 8), 0);
            });
        }
        return sheet;
    }

    /** Paper cannot be panned, so a frame leaves more room for its symbols than in the window. */
    private static void paint(Scene scene, Pen pen, double zoom, Xy about) {
        Camera camera = new Camera(scene.space());
        camera.zoom(scene.space() == Space.LINE ? zoom : 0.92, about);
        scene.paint(pen, camera, Scene.Settings.DEFAULT);
    }
}
