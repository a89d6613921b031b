package org.duhamel.benchmark;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.duhamel.cli.Main;

/** Runs one command again and again in one process, as the workbench runs an analysis. */
public final class Repeat {
    private Repeat() {}

    /** @param arguments how often, and then the command */
    public static void main(String[] arguments) {
        List<String> command = List.of(arguments).subList(1, arguments.length);
        int status = 0;
        for (int round = 0; round < Integer.parseInt(arguments[0]); round++) {
            status |= Main.run(command, new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err));
        }
        System.exit(status);
    }
}
