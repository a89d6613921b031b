package org.duhamel.ui;

import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.result.Result;

/**
 * One analysis that has been run.
 *
 * @param picture of the text that it was run from
 * @param calculation what an exporter needs, with this result alone
 * @param complete false where it ended in an error, and gave what it had by then
 */
public record AnalysisRun(
        String name, String kind, Result result, Picture picture, Calculation calculation, boolean complete) {}
