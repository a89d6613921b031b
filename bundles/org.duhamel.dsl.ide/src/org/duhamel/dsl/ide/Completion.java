package org.duhamel.dsl.ide;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Kind;
import org.duhamel.dsl.Token;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Responses;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Key;
import org.duhamel.model.eval.KeyType;
import org.duhamel.model.eval.Vocabulary;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.UnitException;
import org.duhamel.model.value.UnitNames;
import org.duhamel.model.value.UnitSystem;

/** Offers what can be typed at a caret: keywords, kinds, keys, names and units. */
public final class Completion {
    private static final Set<String> CONNECTIONS = Set.of("spring", "dashpot", "truss", "beam", "link");
    private static final Set<String> PLUGGABLE = Set.of("damping", "signal", "curve", "law", "analysis");

    private final Extensions extensions;
    private final Caret caret;
    private final String typed;
    private final List<Outline.Entry> outline;
    private final Space space;
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private Completion(String text, int offset, Extensions extensions) {
        this.extensions = extensions;
        caret = new Caret(text, offset);
        typed = text.substring(caret.begin(), offset).toLowerCase(Locale.ROOT);
        outline = Outline.of(text);
        Matcher header =
                Pattern.compile("(?m)^\\s*model\\s+\\S+\\s*:\\s*(\\w+)").matcher(text);
        space = Space.named(header.find() ? header.group(1) : "").orElse(Space.SPACE);
    }

    /** The likeliest first. */
    public static List<Proposal> at(String text, int offset, Extensions extensions) {
        Completion completion = new Completion(text, offset, extensions);
        if (!completion.caret.isInCommentOrString()) {
            completion.collect();
        }
        return List.copyOf(completion.proposals.values());
    }

    private void offer(String label, String suffix, String detail) {
        if (label.toLowerCase(Locale.ROOT).startsWith(typed)) {
            boolean closed = suffix.endsWith("]") || suffix.endsWith(")");
            proposals.putIfAbsent(
                    label,
                    new Proposal(
                            label,
                            label + suffix,
                            caret.begin(),
                            label.length() + suffix.length() - (closed ? 1 : 0),
                            detail));
        }
    }

    private void offer(Collection<String> words, String detail) {
        words.forEach(word -> offer(word, "", detail));
    }

    private void collect() {
        Token last = caret.back(1);
        if (caret.startsItem()) {
            item();
        } else if (last.is(":")) {
            kinds();
        } else if (last.is(".")) {
            fields(caret.path());
        } else if (last.type() == Token.Type.NUMBER && "for".equals(caret.keyword())) {
            offer("to", " ", "");
        } else if (last.type() == Token.Type.NUMBER
                || last.type() == Token.Type.UNIT && last.end() > caret.begin()
                || last.is("as")) {
            units(last.type() == Token.Type.NUMBER ? key().flatMap(Completion::dimension) : Optional.empty());
        } else if ("units".equals(caret.keyword())) {
            units(Optional.of(last.is("units") ? Dimension.FORCE : Dimension.LENGTH));
        } else if (!Outline.declares(last)) {
            value();
        }
    }

    private List<Key> keys() {
        String block = caret.blocks().isEmpty() ? "" : caret.blocks().getLast();
        return PLUGGABLE.contains(block)
                ? extensions.find(family(block), caret.kind()).map(Kind::keys).orElse(List.of())
                : StructureKeys.of(block);
    }

    private static Family family(String keyword) {
        return Family.valueOf(keyword.toUpperCase(Locale.ROOT));
    }

    private Optional<Key> key() {
        return keys().stream().filter(key -> key.name().equals(caret.key())).findAny();
    }

    private static Optional<Dimension> dimension(Key key) {
        return key.type() == KeyType.FREQUENCY || key.type() == KeyType.FREQUENCIES
                ? Optional.of(Dimension.RATE)
                : key.type() == KeyType.ANGLE ? Optional.of(Dimension.NONE) : key.dimension();
    }

    private void item() {
        List<String> blocks = caret.blocks();
        if (!blocks.isEmpty() && !Set.of("for", "load").contains(blocks.getLast())) {
            Set<String> given = caret.givenKeys();
            keys().stream()
                    .filter(key -> !given.contains(key.name()))
                    .sorted(Comparator.comparing(key -> !key.required()))
                    .forEach(key -> offer(key.name(), " = ", key.help()));
        } else if (blocks.contains("load")) {
            Vocabulary.ACTIONS.forEach(word -> offer(word, "self_weight".equals(word) ? "" : " ", ""));
            offer("for", " ", "");
        } else {
            boolean headed = outline.stream()
                    .anyMatch(entry -> "model".equals(entry.keyword()) && entry.offset() < caret.begin());
            Vocabulary.DECLARATIONS.stream()
                    .filter(word -> "model".equals(word) != headed)
                    .forEach(word -> offer(word, " ", ""));
        }
    }

    private void kinds() {
        if (PLUGGABLE.contains(caret.keyword())) {
            extensions.kinds(family(caret.keyword())).forEach(kind -> offer(kind.name(), "", kind.help()));
        } else {
            Stream.of(Space.values()).forEach(kind -> offer(kind.toString(), "", String.join(" ", kind.words())));
        }
    }

    /** Those of the wanted dimension come first. The others may still be factors of it. */
    private void units(Optional<Dimension> wanted) {
        Map<String, Dimension> units = new LinkedHashMap<>();
        for (String name : UnitNames.common()) {
            try {
                units.put(name, UnitSystem.SI.parse(name).dimension());
            } catch (UnitException e) {
                throw new IllegalStateException(e);
            }
        }
        units.entrySet().stream()
                .sorted(Comparator.comparing(unit -> !wanted.equals(Optional.of(unit.getValue()))))
                .forEach(unit -> offer(unit.getKey(), "", unit.getValue().describe()));
    }

    private void names(String... keywords) {
        outline.stream()
                .filter(entry -> List.of(keywords).contains(entry.keyword()))
                .filter(entry -> entry.offset() != caret.begin())
                .forEach(entry -> offer(entry.name(), entry.indexed() ? "[]" : "", entry.keyword()));
    }

    private void numbers() {
        names("for", "let");
        offer("pi", "", "");
        Vocabulary.functions().forEach(function -> offer(function, "()", "function"));
    }

    private void responses() {
        names("output", "node", "spring", "dashpot", "truss", "beam", "matrices");
        offer("base", ".", "all supports");
    }

    private void value() {
        String keyword = caret.keyword();
        Optional<Key> key = key();
        if (key.isPresent()) {
            value(key.get());
        } else if (caret.isInBrackets()) {
            numbers();
        } else if (CONNECTIONS.contains(keyword)) {
            names("node");
            offer(Set.of("spring", "dashpot").contains(keyword) ? List.of("ground") : List.of(), "");
        } else if ("base".equals(keyword) && !caret.isAfterEquals()) {
            offer(space.words(), "direction");
        } else if (Vocabulary.ACTIONS.contains(keyword) && !caret.isAfterEquals()) {
            names(
                    Set.of("force", "initial", "support").contains(keyword)
                            ? new String[] {"node", "matrices"}
                            : new String[] {"beam", "truss", "matrices"});
        } else {
            if ("output".equals(keyword)) {
                responses();
            } else if (Vocabulary.ACTIONS.contains(keyword)) {
                names("signal");
            }
            numbers();
        }
    }

    private void value(Key key) {
        offer(
                key.words().stream()
                        .filter(word -> Direction.named(word)
                                .map(space.directions()::contains)
                                .orElse(true))
                        .toList(),
                "");
        switch (key.type()) {
            case WORD, WORDS -> {}
            case BOOLEAN -> offer(List.of("true", "false"), "");
            case LOAD, SIGNAL, CURVE, LAW, MATERIAL, SECTION ->
                names(key.type().name().toLowerCase(Locale.ROOT));
            case DOF -> names("node", "matrices");
            case RESPONSES -> responses();
            case FORMULA -> offer("t", "", "time");
            default -> {}
        }
        if (!Set.of(KeyType.WORD, KeyType.WORDS, KeyType.BOOLEAN, KeyType.LOAD, KeyType.SIGNAL)
                        .contains(key.type())
                || !typed.isEmpty()) {
            numbers();
        }
    }

    private void fields(List<String> path) {
        String owner = outline.stream()
                .filter(entry -> entry.name().equals(path.getFirst()))
                .map(Outline.Entry::keyword)
                .findFirst()
                .orElse(path.getFirst());
        boolean inLoad = caret.blocks().contains("load");
        if (inLoad && (path.size() > 1 || !"node".equals(owner) && !"line".equals(caret.keyword()))) {
            offer("initial".equals(caret.keyword()) ? List.of("velocity") : List.of("acceleration", "velocity"), "");
        } else if (inLoad) {
            offer(space.words(), "direction");
        } else {
            offer(Responses.fields(owner, path.size(), space), "");
        }
    }
}
