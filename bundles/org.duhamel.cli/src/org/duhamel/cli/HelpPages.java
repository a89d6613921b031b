package org.duhamel.cli;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** What {@code --help} says after the options. */
final class HelpPages {
    private static final String ENVIRONMENT = """

Environment:
\s DUHAMEL_JAVA          the java to run on, 25 or later
\s DUHAMEL_JAVA_OPTIONS  its options, such as -Xmx16g

Each command has its own --help.""";

    private HelpPages() {}

    static void complete(CommandLine line) {
        line.getSubcommands().values().forEach(command -> addExamples(command, ""));
        addExamples(line, ENVIRONMENT);
    }

    private static void addExamples(CommandLine command, String more) {
        String calls = examples(command.getCommandName()).stream()
                .map(call -> "  duhamel " + call + "\n")
                .collect(Collectors.joining());
        if (!calls.isEmpty()) {
            String footer = ("\nExamples:\n" + calls + more).stripTrailing().replace("%", "%%");
            command.getCommandSpec().usageMessage().footer(footer.split("\n"));
        }
    }

    private static List<String> examples(String command) {
        return switch (command) {
            case "duhamel" -> List.of("examples/earthquake.sdyn", "run examples/earthquake.sdyn");
            case "check" -> List.of("check frame.sdyn tank.sdyn");
            case "run" ->
                List.of(
                        "run frame.sdyn --set \"stiffness=40 kip/in\"",
                        "run frame.sdyn --analysis Modes --table modes > modes.csv",
                        "run frame.sdyn --out results --format csv,html");
            case "record" -> List.of("record ground.AT2", "record values.txt --unit g --step 20ms");
            case "spectrum" -> List.of("spectrum ground.AT2 --periods 0.2,1 --damping 2%,5% --in-g");
            case "submit" -> List.of("submit study.sdyn --shards 8 --out results -- --time=30");
            case "merge" ->
                List.of(
                        "run study.sdyn --shard 1/2 --out results",
                        "run study.sdyn --shard 2/2 --out results",
                        "merge study.sdyn --out results");
            case "keys" -> List.of("keys transient");
            default -> List.of();
        };
    }
}
