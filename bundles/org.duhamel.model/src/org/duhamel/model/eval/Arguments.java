package org.duhamel.model.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.duhamel.model.core.Block;
import org.duhamel.model.core.Property;
import org.duhamel.model.expression.Expression;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Remedy;
import org.duhamel.model.value.UnitSystem;
import org.eclipse.jdt.annotation.Nullable;

/** The keys that one declaration gives, checked against those that it may have. */
public final class Arguments {
    private final Evaluator evaluator;
    private final Instance<? extends Block> instance;
    private final List<Key> keys;
    private final @Nullable Argument[] given;

    Arguments(Evaluator evaluator, Instance<? extends Block> instance, List<Key> keys) {
        this.evaluator = evaluator;
        this.instance = instance;
        this.keys = keys;
        given = new @Nullable Argument[keys.size()];
        List<ModelException> faults = new ArrayList<>();
        for (Property property : instance.declaration().getProperties()) {
            try {
                accept(property);
            } catch (ModelException e) {
                faults.add(e);
                evaluator.problems().add(e);
            }
        }
        if (!faults.isEmpty()) {
            throw faults.getFirst();
        }
        keys.stream().filter(Key::required).forEach(key -> get(key.name()));
    }

    private int indexOf(String name) {
        for (int i = 0; i < keys.size(); i++) {
            if (keys.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    private void accept(Property property) {
        String name = property.getKey();
        int index = indexOf(name);
        if (index < 0 || given[index] != null) {
            Place place = new Place(place().source(), property.getBegin(), property.getBegin() + name.length());
            throw index >= 0
                    ? place.error(Code.KEY, "'" + name + "' is given twice. Remove one of the two.")
                    : place.error(
                            Code.KEY,
                            "'" + name() + "' has no key '" + name + "'. ",
                            Advice.choices(name, keys.stream().map(Key::name).toList()));
        }
        Argument argument = new Argument(evaluator, keys.get(index), property.getValue(), instance.scope());
        given[index] = argument;
        argument.validate();
    }

    /** The name of the declaration. */
    public String name() {
        return instance.name();
    }

    /** Where the declaration's name is written. */
    public Place place() {
        return instance.place();
    }

    /** The model's units, for results and messages. */
    public UnitSystem units() {
        return evaluator.units();
    }

    /** Where the problems of the model are collected. */
    public Problems problems() {
        return evaluator.problems();
    }

    /** Whether the text gives the key. */
    public boolean has(String key) {
        int index = indexOf(key);
        return index >= 0 && given[index] != null;
    }

    /** The key as given, or else its default if it has one. */
    public Optional<Argument> find(String key) {
        int index = indexOf(key);
        if (index < 0) {
            throw new IllegalArgumentException("The key '" + key + "' is not declared");
        }
        Argument argument = given[index];
        if (argument != null) {
            return Optional.of(argument);
        }
        return keys.get(index).fallback().isEmpty()
                ? Optional.empty()
                : Optional.of(Argument.byDefault(evaluator, keys.get(index), place()));
    }

    /**
     * The key as given, or else its default.
     *
     * @throws ModelException if the key is not given and has no default
     */
    public Argument get(String key) {
        return find(key)
                .orElseThrow(() -> place().error(
                                Code.KEY,
                                "'" + name() + "' needs the key '" + key + "'. "
                                        + keys.get(indexOf(key)).help(),
                                Advice.of(" Add '" + key + " = ...' within its braces.", new Remedy.AddKey(key))));
    }

    Expression expression(String key) {
        get(key);
        return instance.declaration().getProperties().stream()
                .filter(property -> property.getKey().equals(key))
                .findAny()
                .orElseThrow()
                .getValue();
    }

    Scope scope() {
        return instance.scope();
    }

    /** Whether other keys of the same declaration have the same values, as far as that can be told. */
    public boolean equalInValue(Arguments other) {
        for (Key key : keys) {
            boolean plain = !has(key.name())
                    || key.words().stream()
                            .anyMatch(word -> get(key.name()).is(word)
                                    && other.get(key.name()).is(word));
            if (!plain
                    && (key.type() == KeyType.FORMULA
                            || key.type() == KeyType.SIGNAL
                            || !key.words().isEmpty()
                            || !get(key.name())
                                    .value()
                                    .equals(other.get(key.name()).value()))) {
                return false;
            }
        }
        return units().equals(other.units());
    }

    /** The key's number in SI, or a fallback where it has none. */
    public double number(String key, double otherwise) {
        return find(key).map(Argument::number).orElse(otherwise);
    }

    /**
     * Refuses two keys that cannot go together.
     *
     * @throws ModelException if both keys are given
     */
    public void exclusive(String one, String other) {
        if (has(one) && has(other)) {
            throw get(other)
                    .error(Code.KEY, "'" + one + "' and '" + other + "' cannot both be given. Remove one of them.");
        }
    }
}
