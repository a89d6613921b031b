package org.duhamel.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.analysis.PartKind;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Key;
import org.duhamel.model.eval.KeyType;
import org.duhamel.model.problem.Advice;
import org.duhamel.numerics.Lists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code duhamel keys}. Its whole output is docs/keys.md. */
@Command(
        name = "keys",
        customSynopsis = "duhamel keys [KIND]",
        description = "Prints the keys of every declaration and kind as Markdown, those of plugins included.")
final class KeysCommand extends Subcommand {

    @Parameters(arity = "0..1", paramLabel = "KIND", description = "Prints only this one, such as beam or transient.")
    private Optional<String> wanted = Optional.empty();

    private record Section(String chapter, String name, String text) {}

    @Override
    public Integer call() {
        Extensions extensions = Extensions.installed();
        extensions.faults().forEach(fault -> err().println("duhamel: warning: " + fault + " [plugin]"));
        List<Section> sections = new ArrayList<>(Lists.map(extensions.parts(), KeysCommand::section));
        for (Family family : Family.values()) {
            extensions.kinds(family).forEach(kind -> sections.add(section(kind)));
        }
        if (wanted.isPresent()) {
            List<String> names = sections.stream().map(Section::name).distinct().toList();
            if (!names.contains(wanted.get())) {
                throw new WrongCall("There is no kind '" + wanted.get() + "'. ", Advice.choices(wanted.get(), names));
            }
            sections.stream()
                    .filter(section -> section.name.equals(wanted.get()))
                    .forEach(section -> out().print(section.text));
            return SUCCESS;
        }
        out().print(
                        "# Keys\n\n`duhamel keys` prints this page from the declarations. A default without a unit is in SI.\n");
        sections.stream()
                .collect(Collectors.groupingBy(
                        Section::chapter, LinkedHashMap::new, Collectors.mapping(Section::text, Collectors.joining())))
                .forEach((chapter, text) -> out().print("\n## " + chapter + "\n" + text));
        return SUCCESS;
    }

    private static String describe(String title, String help, String plugin, List<Key> keys) {
        return "\n### " + title + "\n\n" + plain(help)
                + (plugin.startsWith("org.duhamel.") ? "\n" : " From the plugin " + plugin + ".\n") + keys(keys);
    }

    private static Section section(PartKind kind) {
        return new Section(
                "Structure", kind.keyword(), describe(kind.keyword(), kind.help(), kind.plugin(), kind.keys()));
    }

    private static Section section(Kind kind) {
        String keyword = kind.family().keyword();
        StringBuilder text =
                new StringBuilder(describe(keyword + ": " + kind.name(), kind.help(), kind.plugin(), kind.keys()));
        if (!kind.tables().isEmpty()) {
            text.append("\n| Table | Columns |\n|---|---|\n");
            kind.tables().forEach((name, help) -> text.append("| `" + name + "` | " + plain(help) + " |\n"));
        }
        String chapter = keyword.substring(0, 1).toUpperCase(Locale.ROOT) + keyword.substring(1) + " kinds";
        return new Section(chapter, kind.name(), text.toString());
    }

    private static String keys(List<Key> keys) {
        String rows = keys.stream()
                .map(key -> "| `" + key.name() + "` | " + value(key) + " | "
                        + (key.required() ? "required" : key.fallback()) + " | " + plain(key.help()) + " |\n")
                .collect(Collectors.joining());
        return keys.isEmpty() ? "" : "\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n" + rows;
    }

    private static String value(Key key) {
        String words = key.words().stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
        if (key.type() == KeyType.WORD) {
            return words;
        }
        if (key.type() == KeyType.WORDS) {
            return "list of " + words;
        }
        return key.type().name().toLowerCase(Locale.ROOT)
                + switch (key.range()) {
                    case ANY -> "";
                    case POSITIVE -> " > 0";
                    case NONNEGATIVE -> " ≥ 0";
                }
                + key.dimension()
                        .map(dimension -> " (" + dimension.describe() + ")")
                        .orElse("")
                + (words.isEmpty() ? "" : ", or " + words);
    }

    private static String plain(String help) {
        return help.replaceAll("[|*<\\\\]", "\\\\$0");
    }
}
