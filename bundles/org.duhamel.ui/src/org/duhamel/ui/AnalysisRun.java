package org.duhamel.ui;

import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.result.Chart;
import org.duhamel.analysis.result.Result;

/**
 * One analysis that has been run.
 *
 * @param picture of the text that it was run from
 * @param calculation what an exporter needs, with this result alone
 *
 * @param complete false where it ended in an error, and gave what it had by then
 */
public record AnalysisRun(
        String name, String kind, Result result, Picture picture, Calculation calculation, boolean complete) {
    /** Its motions, charts and tables. Deflections that are also given as a motion count once. */
    public List<Shown> items() {
        List<Shown> items = new ArrayList<>();
        result.motions().forEach(motion -> items.add(new Shown.Moving(this, motion)));
        result.charts().stream()
                .filter(chart -> !(chart instanceof Chart.Deflections
                        && result.motions().stream()
                                .anyMatch(motion -> motion.title().equals(chart.title()))))
                .forEach(chart -> items.add(new Shown.Plotted(this, chart)));
        result.tables().forEach(table -> items.add(new Shown.Listed(this, table)));
        return items;
    }
}
