package org.duhamel.numerics;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes unmodifiable lists from functions, as {@link Vectors} makes arrays. */
public final class Lists {
    private Lists() {}

    /** The items at 0, 1, …, length − 1. */
    public static <T> List<T> of(int length, IntFunction<T> item) {
        return IntStream.range(0, length).mapToObj(item).toList();
    }

    public static <S, T> List<T> map(Collection<S> items, Function<? super S, T> function) {
        return items.stream().map(function).toList();
    }
}
