package org.duhamel.scene.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.TracedShapes;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Space;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.scene.Colour;
import org.duhamel.scene.Pen;
import org.duhamel.scene.Xy;
import org.duhamel.scene.sheet.SheetPen.Lettering;
import org.duhamel.scene.structure.Camera;
import org.duhamel.scene.structure.DrawnSystem;
import org.duhamel.scene.structure.Scene;
import org.duhamel.scene.structure.Scenes;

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
                ? Scenes.of(DrawnSystem.of(traced.system()), traced.motion())
                : Scenes.of(deflections);
        List<String> captions = deflections.captions();
        int count = Math.min(captions.size(), MOST_SHAPES);
        String part = count < captions.size() ? " (the first " + count + " of " + captions.size() + ")" : "";
        return grid(chart.title() + part, count, k -> scenes.get(k, Progress.NONE), captions::get);
    }

    /** The force diagrams that go with a chart, if it is of a frame at rest. */
    public static Optional<Sheet> diagrams(Chart chart) {
        if (!(chart instanceof Chart.Deflections deflections
                && deflections.shape() instanceof TracedShapes(MechanicalSystem system, Motion.Rest rest))) {
            return Optional.empty();
        }
        DrawnSystem drawn = DrawnSystem.of(system);
        Scenes scenes = Scenes.of(drawn, rest);
        int count = scenes.names().size() - 1;
        return count == 0 || drawn.drawing().all(Drawing.Member.class).size() > MOST_WITH_DIAGRAMS
                ? Optional.empty()
                : Optional.of(grid("Member forces", count, k -> scenes.get(k + 1, Progress.NONE), _ -> ""));
    }

    /** A system at rest with all its loads, if there is anything to see of it. */
    public static Optional<Sheet> of(MechanicalSystem system) {
        Drawing drawing = system.kinematics().tracer().drawing();
        return Optional.of(drawing)
                .filter(found -> found.points().length > 0)
                .map(_ -> of(Scene.loaded(drawing, system.units(), _ -> true)));
    }

    /** A schematic that is too long to have labels is followed by its start, enlarged. */
    static Sheet of(Scene scene) {
        boolean schematic = scene.space() == Space.LINE;
        Sheet sheet = new Sheet(schematic ? "Structure (schematic)" : "Structure");
        double zoom = scene.zoomForLabels(new Xy(Sheet.WIDTH, Sheet.WIDTH));
        int height = schematic ? zoom > 0.7 ? 220 : 320 : 420;
        sheet.add(0, Sheet.TOP, Sheet.WIDTH, height, pen -> paint(scene, pen));
        if (zoom > 1.25) {
            Camera close = new Camera(scene.space());
            close.zoom(zoom, new Xy(22 - Sheet.WIDTH / 2.0, 0));
            sheet.add(0, sheet.height(), Sheet.WIDTH, height, pen -> scene.paint(pen, close, Scene.Settings.DEFAULT));
        }
        return sheet;
    }

    private static Sheet grid(String title, int count, IntFunction<Scene> scenes, IntFunction<String> captions) {
        Sheet sheet = new Sheet(title);
        int columns = count > 6 ? 3 : count > 1 ? 2 : 1;
        int width = Sheet.WIDTH / columns;
        int height = count > 6 ? 230 : count > 1 ? 290 : 420;
        for (int k : Vectors.range(count)) {
            sheet.add(k % columns * width, Sheet.TOP + k / columns * height, width, height, pen -> {
                Scene scene = scenes.apply(k);
                String caption = scene.diagramTitle().orElseGet(() -> captions.apply(k));
                paint(scene, pen);
                pen.use(Colour.INK, 1);
                pen.text(caption.equals(title) ? "" : Lettering.PLAIN.fit(caption, width), new Xy(width / 2.0, 8), 0);
            });
        }
        return sheet;
    }

    /** Paper cannot be panned, so a frame leaves more room for its symbols than in the window. */
    private static void paint(Scene scene, Pen pen) {
        Camera camera = new Camera(scene.space());
        camera.zoom(scene.space() == Space.LINE ? 1 : 0.92, new Xy(0, 0));
        scene.paint(pen, camera, Scene.Settings.DEFAULT);
    }
}
