package org.duhamel.ui.charts;

import java.util.Optional;
import java.util.function.Predicate;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;
import org.duhamel.model.value.UnitSystem;

/** Draws one structure, at rest or displaced. */
interface Painter {
    /**
     * The box to keep in sight.
     *
     * @param margin in pixels, for symbols and labels
     * @param largestScale in pixels for a unit of length
     */
    record Bounds(double[] low, double[] high, int margin, double largestScale) {}

    /**
     * What to draw beside the structure.
     *
     * @param moved the displacement of each point, where the gain is not zero
     * @param gain the magnification of displacements
     */
    record Pose(
            double[] moved,
            double gain,
            Optional<Drawing.Diagram> diagram,
            Predicate<Drawing.Load> loads,
            boolean labels) {}

    static Painter of(Drawing drawing, UnitSystem units) {
        return drawing.space() == Space.LINE ? new SchematicPainter(drawing, units) : new FramePainter(drawing);
    }

    Bounds bounds();

    /** The length with which the largest displacement is drawn. */
    double amplitude();

    void paint(Pen pen, Camera.Lens lens, Pose pose);
}
