package org.duhamel.scene.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.duhamel.analysis.result.Chart;
import org.duhamel.numerics.Vectors;
import org.duhamel.scene.Colour;
import org.duhamel.scene.Pen;
import org.duhamel.scene.Xy;

/** The part of a plot that is in sight, with its lines thinned for that part. */
public record Viewport(Plot plot, Span across, Span up, List<Piece> pieces) {
    private static final int MOST_MARKED = 40;

    /**
     * An unbroken part of a line. All its points are points of the series itself.
     *
     * @param width of the line, in pixels
     * @param marker the radius of the dot at each point, or zero
     */
    public record Piece(Plot.Line line, double[] x, double[] y, int width, int marker) {}

    /**
     * @param height what the upright axis shows; empty to fit it to what is in sight
     * @param columns how many pixels there are across
     */
    public static Viewport of(
            Plot plot, List<Plot.Line> lines, Span width, Optional<Span> height, boolean logY, int columns) {
        Span across = width.legible(width.logarithmic());
        List<Piece> pieces = new ArrayList<>();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (Plot.Line line : lines.stream()
                .sorted(Comparator.comparing(other -> !other.pinned()))
                .toList()) {
            Chart.Series series = line.series();
            boolean bold = series.joined() && series.x().length <= 600 && (plot.isProfile() || lines.size() <= 2);
            for (int[] kept : Thinning.of(series, across, columns, logY)) {
                double[] x = Vectors.select(series.x(), kept);
                double[] y = Vectors.select(series.y(), kept);
                for (int k = 0; k < x.length; k++) {
                    boolean leaves = k > 0 && across.fraction(x[k - 1]) < 1 && x[k] > across.upper();
                    boolean enters = k + 1 < x.length && across.fraction(x[k + 1]) > 0 && x[k] < across.lower();
                    if (across.holds(x[k]) || series.joined() && (leaves || enters)) {
                        values.accept(y[k]);
                    }
                }
                boolean marked = !series.joined() || x.length == 1 || plot.isProfile() && x.length <= MOST_MARKED;
                int radius = series.joined() || x.length > 5 * MOST_MARKED ? 3 : 4;
                pieces.add(new Piece(line, x, y, bold ? 2 : 1, marked ? radius : 0));
            }
        }
        Span fitted = plot.isProfile()
                ? new Span(-0.3, plot.stations().size() - 0.7, false)
                : Span.around(values, logY, 0.08);
        return new Viewport(plot, across, height.orElse(fitted).legible(logY), pieces);
    }

    /** All of a plot, on the axes that it asks for. A profile is seen against its zero. */
    public static Viewport of(Plot plot, int columns) {
        Span whole = plot.extent(plot.lines(), plot.x().logarithmic());
        whole = plot.isProfile() ? new Span(Math.min(0, whole.lower()), Math.max(0, whole.upper()), false) : whole;
        return of(plot, plot.lines(), whole, Optional.empty(), plot.y().logarithmic(), columns);
    }

    /** Where a point lies in a plot area of some size. */
    public Xy pixel(Xy size, double x, double y) {
        return new Xy(across.fraction(x) * size.x(), (1 - up.fraction(y)) * size.y());
    }

    public void paintGuides(Pen pen) {
        for (Chart.Series guide : plot.guides()) {
            int[] kept = Vectors.indices(
                    guide.x().length,
                    k -> Thinning.isDrawable(guide.x()[k], across.logarithmic())
                            && Thinning.isDrawable(guide.y()[k], up.logarithmic()));
            Xy[] points = Pen.points(kept.length, k -> pixel(pen.size(), guide.x()[kept[k]], guide.y()[kept[k]]));
            if (points.length > 1) {
                pen.use(Colour.FAINT, 1);
                pen.line(points);
                pen.use(Colour.MUTED, 1);
                pen.label(guide.name(), points[points.length - 1], 0, 0);
            }
        }
    }
}
