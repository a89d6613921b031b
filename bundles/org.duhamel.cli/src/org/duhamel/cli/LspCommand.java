package org.duhamel.cli;

/** {@code duhamel lsp}. */
@picocli.CommandLine.Command(name = "lsp", hidden = true)
final class LspCommand {}
