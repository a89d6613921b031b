package org.duhamel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.duhamel.analysis.Session;
import org.duhamel.model.problem.FileIdentity;
import org.duhamel.model.problem.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code duhamel submit}. */
@Command(
        name = "submit",
        customSynopsis = "duhamel submit FILE --shards N [--out DIR] [OPTIONS] [-- SBATCH_OPTIONS]",
        description =
                "Sends the sweeps of a model to Slurm as a job array, with a job that merges them afterwards. Other options go to sbatch. Submitting again runs only the cases that are not saved.")
final class SubmitCommand extends Subcommand {
    /** The system property in which the start script gives its own path. */
    private static final String SCRIPT = "duhamel.script";

    @CommandLine.Mixin
    private Execution execution = new Execution();

    @Option(names = "--shards", required = true, paramLabel = "N", description = "How many tasks share the cases.")
    private int shards;

    @CommandLine.Unmatched
    private List<String> passed = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        if (shards < 1 || execution.output().table().isPresent()) {
            throw new WrongCall("--shards takes 1 or more, and a job prints no --table.");
        }
        Path folder = execution.output().requireFolder(execution.file()).toAbsolutePath();
        Session session = execution.open();
        if (session.hasErrors()) {
            return FAULT;
        }
        execution.selection(session, true);
        try {
            Slurm slurm = new Slurm(Files.createDirectories(FileIdentity.realPath(folder.resolve("logs"))), passed);
            Slurm.Job array = slurm.submitArray(
                    script("run", folder, "--set", "--analysis") + " --shard \"$SLURM_ARRAY_TASK_ID/" + shards + "\"\n",
                    shards);
            out().println("Submitted " + Wording.count(shards, "shard") + " as job " + array + ".");
            Slurm.Job merge =
                    slurm.submitAfter(script("merge", folder, "--set", "--analysis", "--format") + "\n", array);
            out().println("Job " + merge + " then merges them into " + folder + ". The logs go to its folder 'logs'.");
            return SUCCESS;
        } catch (IOException e) {
            err().println("duhamel: error: " + e.getMessage() + " [file]");
            return FAULT;
        }
    }

    /** A job that runs this same program in this same folder, with some of this call's options. */
    private String script(String command, Path folder, String... options) {
        List<String> words = new ArrayList<>(List.of(
                System.getProperty(SCRIPT, "duhamel"),
                command,
                execution.file().toAbsolutePath().toString(),
                "--out=" + folder));
        for (String option : options) {
            spec.findOption(option).originalStringValues().forEach(value -> words.add(option + "=" + value));
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return "#!/bin/sh\ncd " + Slurm.quoted(Path.of("").toAbsolutePath().toString())
                + " || exit 1\nexport DUHAMEL_JAVA="
                + Slurm.quoted(java)
                + "\nexport DUHAMEL_JAVA_OPTIONS=\"-XX:ActiveProcessorCount=" + Slurm.CORES
                + " ${DUHAMEL_JAVA_OPTIONS-}\"\nexec "
                + words.stream().map(Slurm::quoted).collect(Collectors.joining(" "));
    }
}
