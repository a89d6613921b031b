package org.duhamel.model.value;

/** What an expression yields. */
public sealed interface Value permits Quantity, Text, Items, Combination {
    /** What kind of value this is, for a message: "a force", "a list". */
    String describe();
}
