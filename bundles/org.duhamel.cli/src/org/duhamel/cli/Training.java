package org.duhamel.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs some models in one process while Java records its ahead-of-time cache. The cache holds their classes, and the
 * profiles that spare a later run the slow code with which Java would otherwise gather them.
 */
final class Training {
    private Training() {}

    /** @param arguments a folder for the results, and then the models */
    public static void main(String[] arguments) {
        PrintWriter err = new PrintWriter(System.err, false, StandardCharsets.UTF_8);
        int status = Subcommand.SUCCESS;
        for (int k = 1; k < arguments.length; k++) {
            String folder = Path.of(arguments[0], String.valueOf(k)).toString();
            List<String> call = List.of("run", arguments[k], "--threads", "1", "--out", folder);
            status |= Main.run(call, new PrintWriter(Writer.nullWriter()), err);
        }
        System.exit(status);
    }
}
