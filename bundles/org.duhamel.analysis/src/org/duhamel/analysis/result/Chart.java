package org.duhamel.analysis.result;

import java.util.List;
import java.util.function.IntFunction;

/** A hint on how to draw a result. Views know these, and no solver. */
public sealed interface Chart {
    /** What it shows, in a few words. */
    String title();

    /** @param title with the unit in it, as a column's header has */
    record Axis(String title, boolean logarithmic) {
        /** A linear axis with a column's header as its title. */
        public static Axis of(Column column) {
            return new Axis(column.header(), false);
        }

        /** A logarithmic axis with a column's header as its title. */
        public static Axis log(Column column) {
            return new Axis(column.header(), true);
        }
    }

    /** @param joined whether it is a line, and not separate points */
    record Series(String name, double[] x, double[] y, boolean joined) {}

    /**
     * Curves or points against common axes.
     *
     * @param guides thin, pale lines behind the series, such as the diagonal grid of a tripartite spectrum. They lie
     *     within the range of the data, stay out of the legend, and show their names, if they have any, at their last
     *     points.
     */
    record Curves(String title, Axis x, Axis y, List<Series> series, List<Series> guides) implements Chart {
        /** Curves without guides. */
        public Curves(String title, Axis x, Axis y, List<Series> series) {
            this(title, x, y, series, List.of());
        }
    }

    /**
     * Shapes of a line model: each series has a value x at each place y, which counts the stations from 0.
     *
     * @param stations the labels of the degrees of freedom
     */
    record Profile(String title, List<String> stations, String valueTitle, List<Series> series) implements Chart {}

    /**
     * Deflected shapes of a plane or space structure.
     *
     * @param axes 2 or 3; the last points up
     * @param captions one for each shape
     * @param shape gives one shape, as {@link org.duhamel.mechanics.Kinematics#trace} describes
     */
    record Deflections(
            String title, int axes, List<String> captions, IntFunction<List<double[]>> shape, List<double[]> supports)
            implements Chart {}
}
