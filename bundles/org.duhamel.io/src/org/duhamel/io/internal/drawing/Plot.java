package org.duhamel.io.internal.drawing;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.duhamel.analysis.result.Chart;

/** Draws series against two axes, with a legend below them. */
final class Plot {
    private static final int BOTTOM = 340;
    private static final int RIGHT = Picture.WIDTH - 28;
    private static final int LEGEND = BOTTOM + 62;
    private static final int ROW = 17;
    private static final int MOST_NAMED = 21;
    private static final double TEXT = 11;

    private final Chart.Curves chart;
    private final Scale across;
    private final Scale up;
    private final double left;
    private final int named;
    private final int perRow;
    private final Picture picture;

    private Plot(Chart.Curves chart, Scale across, Scale up) {
        this.chart = chart;
        this.across = across;
        this.up = up;
        left = 38 + width(up.ticks().stream().map(Scale.Tick::label));
        List<Chart.Series> series = chart.series();
        boolean obvious = series.size() == 1
                && (chart.y().title() + chart.title())
                        .contains(series.getFirst().name());
        named = obvious ? 0 : Math.min(series.size(), MOST_NAMED);
        perRow = (int) Math.max(
                1, (RIGHT - left) / (44 + width(series.stream().limit(named).map(Chart.Series::name))));
        int rows = Math.ceilDiv(named + (series.size() > MOST_NAMED ? 1 : 0), perRow);
        picture = new Picture(chart.title(), LEGEND - 10 + ROW * rows);
    }

    private static double width(Stream<String> texts) {
        return Mark.Label.WIDTH * TEXT * texts.mapToInt(String::length).max().orElse(0);
    }

    static Picture of(Chart.Curves chart) {
        boolean lines = chart.series().stream().allMatch(Chart.Series::joined);
        return new Plot(
                        chart,
                        Scale.of(
                                chart.series().stream().map(Chart.Series::x),
                                chart.x().logarithmic(),
                                lines),
                        Scale.of(
                                chart.series().stream().map(Chart.Series::y),
                                chart.y().logarithmic(),
                                !chart.guides().isEmpty()))
                .draw(false);
    }

    static Picture of(Chart.Profile profile) {
        Chart.Curves chart = new Chart.Curves(
                profile.title(),
                new Chart.Axis(profile.valueTitle(), false),
                new Chart.Axis("", false),
                profile.series());
        Stream<double[]> values = Stream.concat(
                Stream.<double[]>of(new double[] {0}), profile.series().stream().map(Chart.Series::x));
        return new Plot(chart, Scale.of(values, false, false), Scale.of(profile.stations()))
                .draw(profile.stations().size() <= 40);
    }

    private double x(double fraction) {
        return left + fraction * (RIGHT - left);
    }

    private double y(double fraction) {
        return BOTTOM - fraction * (BOTTOM - Picture.HEADING);
    }

    private Picture draw(boolean dotted) {
        axes();
        chart.guides().forEach(this::guide);
        for (int k = 0; k < chart.series().size(); k++) {
            Chart.Series series = chart.series().get(k);
            Mark.Pen pen = new Mark.Pen(
                    Mark.SERIES.get(k % Mark.SERIES.size()),
                    series.x().length > 1000 ? 1 : 1.6,
                    3 * (k / Mark.SERIES.size() % 3));
            if (series.joined()) {
                List<double[]> lines = lines(series);
                picture.add(new Mark.Lines(lines, pen));
                lines.stream()
                        .filter(line -> line.length == 2)
                        .forEach(point -> picture.add(new Mark.Dots(pen.colour(), 2.5, point)));
            }
            if (dotted || !series.joined()) {
                picture.add(new Mark.Dots(pen.colour(), 2.5, Traces.dots(series.x().length, xs(series), ys(series))));
            }
            if (k < named) {
                double[] at = name(k, series.name());
                picture.add(
                        series.joined()
                                ? new Mark.Lines(pen, at[0], at[1], at[0] + 22, at[1])
                                : new Mark.Dots(pen.colour(), 2.5, at[0] + 11, at[1]));
            }
        }
        if (chart.series().size() > MOST_NAMED) {
            name(named, "and " + (chart.series().size() - named) + " more");
        }
        return picture;
    }

    private IntToDoubleFunction xs(Chart.Series series) {
        return i -> x(across.fraction(series.x()[i]));
    }

    private IntToDoubleFunction ys(Chart.Series series) {
        return i -> y(up.fraction(series.y()[i]));
    }

    private List<double[]> lines(Chart.Series series) {
        return Traces.lines(series.x().length, xs(series), ys(series));
    }

    /** Writes an entry of the legend, and returns where its sample of the line starts. */
    private double[] name(int index, String name) {
        double x = left + index % perRow * (RIGHT - left) / perRow;
        double y = LEGEND + ROW * (index / perRow);
        picture.add(new Mark.Label(
                Mark.Label.fit(name, TEXT, RIGHT - x - 27), x + 27, y, TEXT, Mark.Align.START, Mark.INK));
        return new double[] {x, y - 4};
    }

    private void guide(Chart.Series guide) {
        List<double[]> lines = lines(guide);
        picture.add(new Mark.Lines(lines, new Mark.Pen(Mark.FAINT, 0.7)));
        if (!lines.isEmpty() && !guide.name().isEmpty()) {
            double[] last = lines.getLast();
            double x = last[last.length - 2];
            boolean before = x + width(Stream.of(guide.name())) > RIGHT;
            picture.add(new Mark.Label(
                    guide.name(),
                    x + (before ? -3 : 3),
                    Math.max(Picture.HEADING + 10, last[last.length - 1] - 3),
                    9,
                    before ? Mark.Align.END : Mark.Align.START,
                    Mark.MUTED));
        }
    }

    private void axes() {
        for (Scale.Tick tick : across.ticks()) {
            double x = x(across.position(tick.at()));
            picture.add(new Mark.Lines(grid(tick), x, y(0), x, y(1)));
            picture.add(new Mark.Label(tick.label(), x, BOTTOM + 16, TEXT, Mark.Align.MIDDLE, Mark.INK));
        }
        for (Scale.Tick tick : up.ticks()) {
            double y = y(up.position(tick.at()));
            picture.add(new Mark.Lines(grid(tick), x(0), y, x(1), y));
            picture.add(new Mark.Label(tick.label(), left - 6, y + 4, TEXT, Mark.Align.END, Mark.INK));
        }
        picture.add(new Mark.Lines(
                new Mark.Pen(Mark.MUTED, 1), x(0), y(0), x(1), y(0), x(1), y(1), x(0), y(1), x(0), y(0)));
        picture.add(new Mark.Label(
                Mark.Label.fit(chart.x().title(), 12, RIGHT - left),
                x(0.5),
                BOTTOM + 37,
                12,
                Mark.Align.MIDDLE,
                Mark.INK));
        String title = chart.y().title();
        double size = Math.clamp(BOTTOM / Mark.Label.WIDTH / Math.max(1, title.length()), 8, 12);
        picture.add(new Mark.Label(
                Mark.Label.fit(title, size, BOTTOM + 20), 18, y(0.5), size, Mark.Align.UPWARD, Mark.INK));
    }

    private static Mark.Pen grid(Scale.Tick tick) {
        return "0".equals(tick.label())
                ? new Mark.Pen(Mark.FAINT, 1)
                : new Mark.Pen(Mark.GRID, tick.label().isEmpty() ? 0.5 : 1);
    }
}
