package org.duhamel.cli;

import java.io.PrintStream;
import org.duhamel.dsl.ide.lsp.ModelServer;
import org.duhamel.io.Product;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code duhamel lsp}. */
@Command(
        name = "lsp",
        customSynopsis = "duhamel lsp",
        description = "Serves the language to another editor, on standard input and output.")
final class LspCommand extends Subcommand {
    /** Some clients add this unasked. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public Integer call() {
        PrintStream protocol = System.out;
        // Whatever a plugin prints would break the protocol.
        System.setOut(System.err);
        try {
            return ModelServer.serve(System.in, protocol, Product.VERSION) ? SUCCESS : FAULT;
        } finally {
            System.setOut(protocol);
        }
    }
}
