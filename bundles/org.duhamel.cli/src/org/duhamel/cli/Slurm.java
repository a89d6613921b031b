package org.duhamel.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Submits jobs with {@code sbatch}. No shell is involved, and each script goes through its standard input.
 *
 * @param logs the jobs' working folder, in which Slurm puts their output
 * @param options the user's own, which override the defaults
 */
record Slurm(Path logs, List<String> options) {
    /** One word of a shell script, whatever it holds. */
    static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** Returns the job's number. */
    String submitArray(String script, int tasks) throws IOException, InterruptedException {
        return submit(script, Stream.concat(Stream.of("--job-name=duhamel", "--array=1-" + tasks), options.stream()));
    }

    /** A single job that starts once another has ended, however it ended. Returns its number. */
    String submitAfter(String script, String job) throws IOException, InterruptedException {
        Stream<String> single = IntStream.range(0, options.size())
                .filter(k -> !options.get(k).matches("-a.*|--array(=.*)?")
                        && !(k > 0 && options.get(k - 1).matches("-a|--array")))
                .mapToObj(options::get);
        return submit(
                script,
                Stream.of(Stream.of("--job-name=duhamel-merge"), single, Stream.of("--dependency=afterany:" + job))
                        .flatMap(words -> words));
    }

    private String submit(String script, Stream<String> words) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("sbatch", "--parsable", "--chdir=" + logs), words)
                            .toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            throw new IOException(
                    "Slurm's sbatch cannot be started here. Submit from the cluster's login node, or use 'duhamel run --shard' with another scheduler.",
                    e);
        }
        String unsent = "";
        try (OutputStream in = process.getOutputStream()) {
            in.write(script.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            unsent = "it did not take the script: " + e.getMessage();
        }
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        Matcher job =
                Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+)(;.*)?$").matcher(answer);
        if (process.waitFor() != 0 || !job.find()) {
            throw new IOException("sbatch refused the job: " + (answer.isEmpty() ? unsent : answer));
        }
        return job.group(1);
    }
}
