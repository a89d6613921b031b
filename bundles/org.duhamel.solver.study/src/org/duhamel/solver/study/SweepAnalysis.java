package org.duhamel.solver.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Batch;
import org.duhamel.analysis.Study;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.CellExpression;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.InputFile;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;

/** Runs analyses for each combination of some values of parameters, and tabulates cells of their results. */
public final class SweepAnalysis implements Analysis {
    @Override
    public Computation prepare(AnalysisContext context) {
        Study study = context.study();
        Cases cases = Cases.of(context.arguments(), study);
        List<String> labels = Lists.map(study.results("results"), CellExpression::label);
        List<String> names = Lists.map(cases.axes(), Axis::name);
        Set<String> columns = new HashSet<>(labels);
        columns.addAll(names);
        columns.add("status");
        if (columns.size() <= labels.size() + names.size()) {
            Argument given = context.arguments().get("results");
            throw given.error(
                    Code.NAME,
                    "Two columns of the sweep would have one name. Name each result once, and leave the parameters out.");
        }
        Optional<Argument> over = context.arguments().find("over");
        OptionalInt suite = IntStream.range(0, names.size())
                .filter(k -> over.map(key -> key.label().equals(names.get(k)))
                        .orElse(cases.axes().get(k).isSuite()))
                .findFirst();
        if (context.arguments().has("over") && suite.isEmpty()) {
            throw over.get()
                    .error(
                            Code.NAME,
                            "'over' names one of the parameters that are swept. Use " + Wording.either(names) + ".");
        }
        return progress -> {
            Batch batch = context.batch();
            CaseResults kept = new CaseResults(cases.count(), labels.size());
            int[] share = Vectors.indices(cases.count(), batch::includes);
            List<String> facts = new ArrayList<>();
            if (batch.folder().isEmpty()) {
                run(study, cases, share, (done, _) -> kept.add(done), progress);
            } else {
                facts.addAll(runSaving(context, study, cases, share, kept, progress));
            }
            kept.report(context, cases, share);
            return new SweepResults(cases, labels, kept).result(share, suite, facts);
        };
    }

    /** Runs some cases. Only the first and the last of the sweep get the self-checks, which take far longer. */
    private static void run(
            Study study,
            Cases cases,
            int[] numbers,
            BiConsumer<FinishedCase, List<InputFile>> finished,
            Progress progress) {
        Parallel.forEach(numbers.length, progress, (k, part) -> {
            int number = numbers[k];
            Study.Outcome outcome =
                    study.run(cases.settings(number), "results", number == 0 || number == cases.count() - 1, part);
            finished.accept(FinishedCase.of(number, outcome), outcome.inputs());
        });
    }

    /** Runs and saves the cases that are not saved, or that failed, and returns the facts to show about that. */
    private static List<String> runSaving(
            AnalysisContext context, Study study, Cases cases, int[] share, CaseResults kept, Progress progress) {
        Batch batch = context.batch();
        Path folder = batch.folder().orElseThrow();
        try (Journal journal = new Journal(folder, context.arguments().name(), study, batch)) {
            journal.read(kept::add);
            int[] open = Arrays.stream(share)
                    .filter(number -> batch.merging() ? !kept.has(number) : !kept.succeeded(number))
                    .toArray();
            if (batch.merging() && open.length > 0) {
                throw missing(context, journal, open, cases.count());
            }
            if (journal.foundOutdated() && !batch.merging()) {
                context.note(
                        Code.FILE,
                        "The model, a setting or an input file has changed since cases were saved in " + folder
                                + ", so those are not used.");
            }
            BiConsumer<FinishedCase, List<InputFile>> save = (done, inputs) -> {
                journal.append(done, inputs);
                kept.add(done);
            };
            run(study, cases, open, save, progress);
            if (batch.shards() == 1) {
                journal.removeOutdated();
            }
            return open.length == share.length
                    ? List.of()
                    : List.of(Wording.count(share.length - open.length, "case") + " came from " + folder + ", and "
                            + open.length + " were run now.");
        } catch (IOException | UncheckedIOException e) {
            throw context.error(
                    Code.FILE,
                    "The cases cannot be kept in " + folder + ": "
                            + (e instanceof UncheckedIOException ? e.getCause() : e).getMessage()
                            + ". Choose another folder, or free some space.");
        }
    }

    private static ModelException missing(AnalysisContext context, Journal journal, int[] open, int count) {
        int shards = journal.shards();
        String start = "'" + context.arguments().name() + "' lacks " + open.length + " of its "
                + Wording.count(count, "case") + ". ";
        return context.error(
                Code.FILE,
                start
                        + (shards == 0
                                ? journal.foundOutdated()
                                        ? "Those that are saved belong to another text, other settings or other input files. Merge with the model and the --set of the shards, or run them again."
                                        : "None is saved in this folder. Give the --out of the shards."
                                : "Missing or unfinished: shard "
                                        + Wording.all(Arrays.stream(open)
                                                .map(number -> number % shards + 1)
                                                .distinct()
                                                .sorted()
                                                .mapToObj(shard -> shard + "/" + shards)
                                                .toList())
                                        + ". Run or submit again: saved cases are kept."));
    }
}
