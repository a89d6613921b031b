package org.duhamel.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.export.Calculation;
import org.duhamel.analysis.export.Document;
import org.duhamel.analysis.export.ExportFormat;
import org.duhamel.analysis.result.Result;
import org.duhamel.model.eval.Family;
import org.duhamel.model.problem.InputFile;
import org.duhamel.model.problem.Source;
import org.duhamel.numerics.Lists;

/**
 * Writes results through the installed exporters, whole or not at all. Any thread may call it, with or without a
 * display. Each {@link IOException} has a message fit for the user.
 */
public final class Exports {
    private Exports() {}

    /**
     * Writes the files of some formats below a folder. Where a format has a file per table, that of a table which the
     * kind of analysis may give, and this result lacks, is removed: it would pass for a result of this run.
     *
     * @return the files written
     */
    public static List<Path> toFolder(List<ExportFormat> formats, Calculation calculation, Path folder)
            throws IOException {
        Map<Path, Document.Content> files = new LinkedHashMap<>();
        List<Path> obsolete = new ArrayList<>();
        for (ExportFormat format : formats) {
            for (Document document : documents(format, calculation)) {
                files.put(folder.resolve(document.path() + "." + format.name()), document.content());
            }
            if (format.per() == ExportFormat.Per.TABLE) {
                for (Calculation.Outcome outcome : calculation.outcomes()) {
                    outcome.kind().tables().keySet().stream()
                            .filter(table -> outcome.result().table(table).isEmpty())
                            .map(table -> folder.resolve(outcome.name()).resolve(table + "." + format.name()))
                            .forEach(obsolete::add);
                }
            }
        }
        write(files, obsolete, calculation);
        return List.copyOf(files.keySet());
    }

    /** Writes what makes one file in a format: a whole model, or results narrowed to one table or chart. */
    public static void toFile(ExportFormat format, Calculation calculation, Path file) throws IOException {
        write(Map.of(file, single(format, calculation).content()), List.of(), calculation);
    }

    /** The one document that some results make in a format. */
    public static Document single(ExportFormat format, Calculation calculation) throws IOException {
        List<Document> documents = documents(format, calculation);
        if (documents.size() > 1) {
            throw new IOException("These results make " + documents.size() + " files as " + format.name()
                    + ". Export them to a folder.");
        }
        return documents.getFirst();
    }

    /** A result that belongs to no model, with the files that it was made from. */
    public static Calculation alone(Result result, List<InputFile> inputs) {
        Kind none = new Kind(Family.ANALYSIS, "", "", List.of(), Map.of(), Map.of(), "", Object::new);
        Source source = new Source("", Path.of(""), "");
        List<Calculation.Outcome> outcomes = List.of(new Calculation.Outcome("", none, result));
        return new Calculation(source, List.of(), inputs, List.of(), Optional.empty(), outcomes);
    }

    private static List<Document> documents(ExportFormat format, Calculation calculation) throws IOException {
        List<Document> documents = guarded(format, () -> format.factory().call().documents(calculation));
        if (documents.isEmpty()) {
            throw new IOException("These results hold nothing for the format " + format.name() + " (" + format.label()
                    + "). Choose another format or analysis.");
        }
        return Lists.map(
                documents,
                document -> new Document(
                        document.path(),
                        out -> guarded(format, () -> {
                            document.content().writeTo(out);
                            return document;
                        })));
    }

    private static <T> T guarded(ExportFormat format, Callable<T> work) throws IOException {
        try {
            return work.call();
        } catch (IOException | CancellationException e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (Exception | LinkageError e) {
            throw new IOException(
                    "The exporter '" + format.name() + "' of the plugin " + format.plugin() + " failed (" + e
                            + "). Report this to its authors.",
                    e);
        }
    }

    private static void write(Map<Path, Document.Content> files, List<Path> obsolete, Calculation calculation)
            throws IOException {
        SourceFiles sources = new SourceFiles(calculation);
        for (Path file : files.keySet()) {
            sources.refuse(file);
        }
        try (StagedFiles staged = new StagedFiles()) {
            for (Map.Entry<Path, Document.Content> file : files.entrySet()) {
                staged.add(file.getKey(), file.getValue());
            }
            obsolete.stream().filter(file -> !sources.contains(file)).forEach(staged::remove);
            staged.commit();
        } catch (IOException e) {
            String cause = e instanceof FileAlreadyExistsException
                    ? e.getMessage() + " is a file, not a folder"
                    : e instanceof AccessDeniedException
                            ? "permission is denied for " + e.getMessage()
                            : String.valueOf(e.getMessage());
            throw new IOException(
                    cause.endsWith(".")
                            ? cause
                            : "The results cannot be written: " + cause
                                    + ". Choose another folder, or free some space.",
                    e);
        }
    }
}
