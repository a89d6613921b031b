package org.duhamel.cli;

/** {@code duhamel record}. */
@picocli.CommandLine.Command(name = "record", hidden = true)
final class RecordCommand {}
