package org.duhamel.ui.charts;

import java.util.function.ToDoubleFunction;
import org.duhamel.numerics.Vectors;
import org.eclipse.swt.graphics.Point;

/** A parallel view of a drawing. It keeps the whole in sight until the user zooms or pans. */
final class Camera {
    private static final double WHEEL = 1.2;

    private Aspect aspect = Aspect.FLAT;
    /** The direction from which the whole was last fitted. The scale stays while the user orbits. */
    private Aspect fitted = Aspect.FLAT;

    private double zoom = 1;
    private double panX;
    private double panY;

    /** A direction of view in radians, about the Z axis and above the XY plane. */
    record Aspect(double azimuth, double elevation) {
        static final Aspect FLAT = new Aspect(0, Math.PI / 2);
        static final Aspect OBLIQUE = new Aspect(Math.toRadians(32), Math.toRadians(18));

        /** The screen's right, its up, and the way to the eye, as directions in the model. */
        double[][] axes() {
            double sin = Math.sin(azimuth);
            double cos = Math.cos(azimuth);
            return new double[][] {
                {cos, sin, 0},
                {-sin * Math.sin(elevation), cos * Math.sin(elevation), Math.cos(elevation)},
                {sin * Math.cos(elevation), -cos * Math.cos(elevation), Math.sin(elevation)}
            };
        }
    }

    /**
     * The map from the model to the screen for one frame.
     *
     * @param depth the extent of the model towards the eye
     */
    record Lens(double[][] axes, double[] centre, double scale, double x, double y, double depth, Point size) {
        /** For each point, its pixel and its nearness from 0 to 1, after it has moved by gain times a displacement. */
        double[] project(double[] points, double[] moved, double gain) {
            double[] screen = new double[points.length];
            double[] point = new double[3];
            for (int k = 0; k < points.length; k += 3) {
                for (int axis = 0; axis < 3; axis++) {
                    point[axis] = points[k + axis] - centre[axis] + (gain == 0 ? 0 : gain * moved[k + axis]);
                }
                screen[k] = x + scale * Vectors.dot(axes[0], point);
                screen[k + 1] = y - scale * Vectors.dot(axes[1], point);
                screen[k + 2] = depth > 0 ? 0.5 + Vectors.dot(axes[2], point) / depth : 1;
            }
            return screen;
        }

        double[] project(double... points) {
            return project(points, points, 0);
        }

        /** How a unit step along a global axis looks on the screen. */
        double[] direction(int axis) {
            return new double[] {axes[0][axis], -axes[1][axis]};
        }
    }

    Aspect aspect() {
        return aspect;
    }

    void look(Aspect wanted) {
        aspect = wanted;
        fit();
    }

    void fit() {
        fitted = aspect;
        zoom = 1;
        panX = 0;
        panY = 0;
    }

    void orbit(int right, int down) {
        aspect = new Aspect(
                aspect.azimuth - right / 150.0, Math.clamp(aspect.elevation + down / 150.0, -Math.PI / 2, Math.PI / 2));
    }

    void pan(int right, int down) {
        panX += right;
        panY += down;
    }

    /** Zooms about a pixel, given from the middle of the view. */
    void zoom(boolean in, double x, double y) {
        double factor = Math.clamp(zoom * (in ? WHEEL : 1 / WHEEL), 0.2, 1e4) / zoom;
        zoom *= factor;
        panX = x + (panX - x) * factor;
        panY = y + (panY - y) * factor;
    }

    Lens lens(Painter painter, Point size) {
        Painter.Bounds bounds = painter.bounds();
        double[] sides = Vectors.of(3, axis -> bounds.high()[axis] - bounds.low()[axis]);
        ToDoubleFunction<double[]> extent =
                direction -> Vectors.dot(sides, Vectors.of(3, axis -> Math.abs(direction[axis])));
        double scale = Math.min(
                bounds.largestScale(),
                Math.min(
                        Math.max(size.x / 2.0, size.x - 2.0 * bounds.margin()) / extent.applyAsDouble(fitted.axes()[0]),
                        Math.max(size.y / 2.0, size.y - 2.0 * bounds.margin())
                                / extent.applyAsDouble(fitted.axes()[1])));
        return new Lens(
                aspect.axes(),
                Vectors.of(3, axis -> bounds.low()[axis] + sides[axis] / 2),
                scale * zoom,
                size.x / 2.0 + panX,
                size.y / 2.0 + panY,
                extent.applyAsDouble(aspect.axes()[2]) > 1e-6 * Vectors.norm(sides)
                        ? extent.applyAsDouble(aspect.axes()[2])
                        : 0,
                size);
    }
}
