package org.duhamel.ui;

import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.Table;

/** Something that a view can show of a result. */
public sealed interface Shown {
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

    /** What stays the same of an item from one run to the next. */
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
