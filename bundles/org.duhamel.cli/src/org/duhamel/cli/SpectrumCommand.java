package org.duhamel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.result.Result;
import org.duhamel.dsl.ModelReader;
import org.duhamel.io.CsvTables;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.core.Model;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;
import org.duhamel.model.value.Dimension;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code duhamel spectrum}. It writes a model of one analysis, and gives it the files' signals. */
@Command(
        name = "spectrum",
        customSynopsis = "duhamel spectrum [OPTIONS] FILE...",
        description =
                "Prints the response spectra of record files as CSV, in SI. Each channel of acceleration is a signal.")
final class SpectrumCommand extends Subcommand {
    private static final List<String> LISTS = List.of("periods", "frequencies", "damping", "Q", "quantities");

    @CommandLine.Mixin
    private RecordOptions records = new RecordOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The records.")
    private List<Path> files = new ArrayList<>();

    private final Map<String, String> keys = new LinkedHashMap<>();

    @Option(
            names = "--periods",
            paramLabel = "LIST",
            description = "Such as 0.1,0.5,1 or \"geomspace(0.1, 10, 50)\"; by default 200 from 0.01 to 10 s.")
    void periods(String list) {
        keys.put("periods", list);
    }

    @Option(names = "--frequencies", paramLabel = "LIST", description = "In Hz, in place of periods.")
    void frequencies(String list) {
        keys.put("frequencies", list);
    }

    @Option(names = "--damping", paramLabel = "LIST", description = "Such as 2%%,5%% or 0.02; by default 5%%.")
    void damping(String list) {
        keys.put("damping", list);
    }

    @Option(names = "--Q", paramLabel = "LIST", description = "Quality factors, in place of the damping.")
    void quality(String list) {
        keys.put("Q", list);
    }

    @Option(names = "--quantities", paramLabel = "LIST", description = "The columns, such as sd,psa; by default all.")
    void quantities(String list) {
        keys.put("quantities", list);
    }

    @Option(names = "--peaks", paramLabel = "HOW", description = "continuous (the default), or samples.")
    void peaks(String word) {
        keys.put("peaks", word);
    }

    @Option(names = "--in-g", description = "Gives accelerations in g.")
    void inG(boolean chosen) {
        keys.put("unit", chosen ? "g" : "model");
    }

    @Override
    public Integer call() throws IOException {
        List<Signal> signals = new ArrayList<>();
        for (Path file : files) {
            try {
                List<Signal> channels = records.signals(file, err());
                List<Signal> accelerations = channels.stream()
                        .filter(signal -> signal.dimension().equals(Dimension.ACCELERATION))
                        .toList();
                if (accelerations.isEmpty()) {
                    throw new RecordException(
                            0,
                            "it holds " + channels.getFirst().dimension().describe()
                                    + ", and a spectrum needs an acceleration. Give the file of accelerations, or correct its unit with --unit.");
                }
                signals.addAll(accelerations);
            } catch (RecordException e) {
                err().println(RecordOptions.message(file, e));
                return FAULT;
            }
        }
        Source source = new Source("duhamel spectrum", Path.of(""), model());
        Problems problems = new Problems();
        Session.Given given = new Session.Given(Map.of("Records", signals), Optional.empty());
        Optional<Model> model = ModelReader.parse(source, problems);
        Session session = Session.open(model, source, List.of(), given, Extensions.installed(), problems);
        if (session.hasErrors()) {
            throw new WrongCall(problems.firstError().problem().message());
        }
        Optional<Result> result = session.run("Spectrum", new ConsoleProgress("spectrum", err()));
        for (Problem problem : session.problems()) {
            String place = problem.place().toString();
            err().println("duhamel" + problem.toString().substring(place.length()));
        }
        if (result.isPresent()) {
            CsvTables.write(result.get().table("spectrum").orElseThrow(), out());
        }
        return session.hasErrors() ? FAULT : SUCCESS;
    }

    private String model() {
        StringBuilder text = new StringBuilder(
                "model Records: line\nsignal Records: synthetic\nanalysis Spectrum: spectrum {\nsignal = Records\n");
        keys.forEach((key, value) -> {
            if (!value.matches("[^{}=\"\\n\\r]+") || value.contains("//") || value.contains("/*")) {
                throw new WrongCall("--" + key + " cannot be '" + value + "'. Give values parted by commas.");
            }
            boolean bare = LISTS.contains(key) && !value.matches("\\s*(\\[|\\w+space).*");
            text.append(key + " = " + (bare ? "[" + value + "]" : value) + "\n");
        });
        return text.append("}\n").toString();
    }
}
