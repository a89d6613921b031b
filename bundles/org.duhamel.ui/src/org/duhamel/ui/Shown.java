package org.duhamel.ui;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;

/** Something that a view can show of a result. */
public sealed interface Shown {
    /** The motions, charts and tables of a run. Deflections that are also given as a motion count once. */
    static List<Shown> of(AnalysisRun run) {
        Result result = run.result();
        List<String> moving = result.motions().stream().map(Motion::title).toList();
        List<Shown> items = new ArrayList<>();
        result.motions().forEach(motion -> items.add(new Moving(run, motion)));
        result.charts().stream()
                .filter(chart -> !(chart instanceof Chart.Deflections && moving.contains(chart.title())))
                .forEach(chart -> items.add(new Plotted(run, chart)));
        result.tables().forEach(table -> items.add(new Listed(run, table)));
        return items;
    }

    AnalysisRun run();

    String title();

    Slot slot();

    default Key key() {
        return new Key(run().name(), title(), slot());
    }

    /** The title with the name of the analysis. */
    default String caption() {
        return run().name() + ": " + title() + (run().complete() ? "" : " (incomplete)");
    }

    /** The views that show results. */
    enum Slot {
        TABLE("org.duhamel.ui.table"),
        CURVES("org.duhamel.ui.charts.curves"),
        SHAPES("org.duhamel.ui.charts.shapes"),
        STRUCTURE("org.duhamel.ui.charts.structure");

        private final String view;

        Slot(String view) {
            this.view = view;
        }

        public String view() {
            return view;
        }
    }

    /** Identifies an item across runs. */
    record Key(String analysis, String title, Slot slot) {}

    /** A table. */
    record Listed(AnalysisRun run, Table table) implements Shown {
        @Override
        public String title() {
            return table.name();
        }

        @Override
        public Slot slot() {
            return Slot.TABLE;
        }
    }

    /** A chart. */
    record Plotted(AnalysisRun run, Chart chart) implements Shown {
        @Override
        public String title() {
            return chart.title();
        }

        @Override
        public Slot slot() {
            return switch (chart) {
                case Chart.Profile _ -> Slot.SHAPES;
                case Chart.Deflections _ -> Slot.STRUCTURE;
                default -> Slot.CURVES;
            };
        }
    }

    /** A motion of the structure. */
    record Moving(AnalysisRun run, Motion motion) implements Shown {
        @Override
        public String title() {
            return motion.title();
        }

        @Override
        public Slot slot() {
            return Slot.STRUCTURE;
        }
    }
}
