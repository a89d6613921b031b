package org.duhamel.ui.charts;

import java.util.Optional;
import org.duhamel.mechanics.Drawing;
import org.eclipse.swt.graphics.Color;

/** Takes a drawing in pixels. One pen paints it, and another finds what lies under the mouse. */
interface Pen {
    /** What follows belongs to a figure, or with none to the scenery. */
    void figure(Optional<Drawing.Figure> figure);

    void use(Color colour, double width);

    /** Through points given as x and y in turn. */
    void line(double... xy);

    /** A closed outline, filled with a colour. */
    void shape(Color inside, double... xy);

    /**
     * A text, unless it would cover an earlier one.
     *
     * @param right 1 to put it to the right of the point, −1 to the left, 0 to centre it
     * @param down likewise, below or above
     */
    void label(String text, double x, double y, int right, int down);

    /**
     * One of a crowd of thin lines, which hide one another by their depth.
     *
     * @param points x, y and a nearness from 0 to 1 for each point
     */
    void wire(double[] points, int from, int to);

    /** Ends the wires, which come before all else. */
    void endWires();
}
