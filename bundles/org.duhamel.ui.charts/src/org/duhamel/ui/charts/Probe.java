package org.duhamel.ui.charts;

import java.util.Optional;
import org.duhamel.mechanics.Drawing;
import org.eclipse.swt.graphics.Color;

/** The pen that finds the figure nearest to a pixel. A node wins over the members that end at it. */
final class Probe implements Pen {
    private static final double REACH = 7;

    private final double x;
    private final double y;
    private Optional<Drawing.Figure> current = Optional.empty();
    private Optional<Drawing.Figure> found = Optional.empty();
    private double nearest = REACH;

    Probe(int x, int y) {
        this.x = x;
        this.y = y;
    }

    Optional<Drawing.Figure> found() {
        return found;
    }

    @Override
    public void figure(Optional<Drawing.Figure> figure) {
        current = figure;
    }

    @Override
    public void use(Color colour, double width) {}

    private void offer(double distance) {
        if (distance <= nearest && current.isPresent()) {
            nearest = distance;
            found = current;
        }
    }

    private double distance(double[] points, int from, int to) {
        double dx = points[to] - points[from];
        double dy = points[to + 1] - points[from + 1];
        double along = Math.clamp(
                ((x - points[from]) * dx + (y - points[from + 1]) * dy) / Math.max(1e-12, dx * dx + dy * dy), 0, 1);
        double offX = points[from] + along * dx - x;
        double offY = points[from + 1] + along * dy - y;
        return Math.sqrt(offX * offX + offY * offY);
    }

    @Override
    public void line(double... xy) {
        for (int k = 2; k < xy.length; k += 2) {
            offer(distance(xy, k - 2, k));
        }
    }

    /** A ray from a point inside a shape crosses its outline an odd number of times. */
    @Override
    public void shape(Color inside, double... xy) {
        boolean within = false;
        for (int k = 0; k < xy.length; k += 2) {
            int next = (k + 2) % xy.length;
            offer(distance(xy, k, next) - 2);
            within ^= xy[k + 1] > y != xy[next + 1] > y
                    && x < xy[k] + (y - xy[k + 1]) / (xy[next + 1] - xy[k + 1]) * (xy[next] - xy[k]);
        }
        if (within) {
            offer(-2);
        }
    }

    @Override
    public void label(String text, double atX, double atY, int right, int down) {}

    /** Of wires that cross the same pixels, the foremost is the one that is seen. */
    @Override
    public void wire(double[] points, int from, int to) {
        offer(distance(points, 3 * from, 3 * to) + 4 * (1 - points[3 * from + 2]));
    }

    @Override
    public void endWires() {}
}
