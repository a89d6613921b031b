package org.duhamel.analysis.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.duhamel.analysis.PartKind;
import org.duhamel.model.domain.Connector;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.LineOfAction;
import org.duhamel.model.domain.PluginPart;
import org.duhamel.model.domain.Property;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Key;
import org.duhamel.model.eval.KeyType;
import org.duhamel.model.problem.Code;

/** The keys of a plugin's part, as the properties of a Domain. */
public final class PluginProperties {
    private PluginProperties() {}

    /** The property for the value of a key. */
    public static Property read(Key key, Argument value, References references) {
        Property property = DomainFactory.eINSTANCE.createProperty();
        property.setKey(key.name());
        for (Argument item : value.items()) {
            switch (key.words().stream().anyMatch(item::is) ? KeyType.WORD : key.type()) {
                case NUMBER, NUMBERS -> property.getNumbers().add(item.number());
                case INTEGER, INTEGERS -> property.getNumbers().add((double) item.integer());
                case FREQUENCY, FREQUENCIES -> property.getNumbers().add(item.frequency());
                case ANGLE -> property.getNumbers().add(item.angle());
                case BOOLEAN -> property.getWords().add(String.valueOf(item.flag()));
                case WORD, WORDS -> property.getWords().add(item.word());
                case TEXT -> property.getWords().add(item.text());
                case FILE ->
                    property.getWords().add(item.path().toAbsolutePath().toString());
                case LAW -> property.getWords().add(item.symbol("a law").toString());
                case MATERIAL -> property.getReferences().add(references.material(item));
                case SECTION -> property.getReferences().add(references.section(item));
                case NODES -> {
                    if (!property.getReferences().add(references.index().node(item.symbol("a node"), item.place()))) {
                        throw item.error(
                                Code.VALUE,
                                "'" + key.name() + "' names " + item.label() + " twice. Name each node once.");
                    }
                }
                default ->
                    throw new IllegalArgumentException(
                            "the key '" + key.name() + "' is of a type that its kind must read itself");
            }
        }
        return property;
    }

    /** Gives a part that a program has made the defaults of its kind, and returns what is wrong with its keys. */
    static List<String> complete(PluginPart part, PartKind kind) {
        List<String> faults = new ArrayList<>();
        List<Key> keys = kind.keys().stream()
                .filter(key -> !(kind.arrow() && "dof".equals(key.name())))
                .toList();
        Set<String> open = keys.stream().map(Key::name).collect(Collectors.toCollection(HashSet::new));
        part.getProperties().stream()
                .filter(given -> !open.remove(given.getKey()))
                .forEach(given -> faults.add("has the unknown or repeated key '" + given.getKey() + "'"));
        for (Key key : keys) {
            if (part.property(key.name()) instanceof Property given) {
                faults.addAll(
                        suits(given, key)
                                ? List.of()
                                : List.of("has a value that the key '" + key.name() + "' does not take"));
            } else if (key.required()) {
                faults.add("lacks the key '" + key.name() + "'");
            } else if (!key.fallback().isEmpty()) {
                part.getProperties().add(byDefault(key));
            }
        }
        boolean lineIsOffered = !(part instanceof Connector connector)
                || connector.getLineOfAction() == LineOfAction.AUTOMATIC
                || kind.keys().stream()
                        .anyMatch(key -> "dof".equals(key.name())
                                && key.words()
                                        .contains(connector.getLineOfAction().getName()));
        if (kind.factory().isEmpty() || kind.arrow() != part instanceof Connector || !lineIsOffered) {
            faults.add("has ends or a line of action that do not suit the kind '" + kind.keyword() + "'");
        }
        return faults;
    }

    private static boolean suits(Property given, Key key) {
        return given.getNumbers().size()
                                + given.getWords().size()
                                + given.getReferences().size()
                        > 0
                && (key.words().isEmpty() || key.words().containsAll(given.getWords()))
                && given.getNumbers().stream()
                        .allMatch(number -> key.range() == Key.Range.ANY
                                || number > 0
                                || number == 0 && key.range() == Key.Range.NONNEGATIVE);
    }

    private static Property byDefault(Key key) {
        Property property = DomainFactory.eINSTANCE.createProperty();
        property.setKey(key.name());
        String text = key.fallback();
        if (Character.isLetter(text.charAt(0))) {
            property.getWords().add(text);
        } else {
            property.getNumbers().add(Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1));
        }
        return property;
    }
}
