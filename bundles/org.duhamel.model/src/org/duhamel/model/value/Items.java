package org.duhamel.model.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** A list. A matrix is a list of rows. */
public record Items(List<Value> items) implements Value {
    public static Items of(int size, IntFunction<Value> item) {
        Value[] items = new Value[size];
        Arrays.setAll(items, item);
        return new Items(Arrays.asList(items));
    }

    public int size() {
        return items.size();
    }

    public Value get(int index) {
        return items.get(index);
    }

    public Items map(UnaryOperator<Value> change) {
        return of(size(), i -> change.apply(get(i)));
    }

    public boolean isMatrix() {
        return !items.isEmpty() && get(0) instanceof Items;
    }

    @Override
    public String describe() {
        return isMatrix() ? "a matrix" : "a list";
    }
}
