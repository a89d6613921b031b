package org.duhamel.model.problem;

/** A change of the text that may mend a problem. An editor offers it as a quick fix. */
public sealed interface Remedy {
    /** Replaces text that stands at the problem's place, or else in the same statement. */
    record Replace(String typed, String meant) implements Remedy {}

    /** Puts a keyword before the place. */
    record AddKeyword(String keyword) implements Remedy {}

    /** Adds a key to the declaration, with a value for the user to fill in. */
    record AddKey(String key) implements Remedy {}

    /** Gives a key of the declaration a value, whether it has the key yet or not. */
    record SetKey(String key, String value) implements Remedy {}

    /** Removes a key from the declaration, so that its value is chosen automatically. */
    record RemoveKey(String key) implements Remedy {}

    /** Declares a parameter. */
    record Declare(String name) implements Remedy {}

    /** Multiplies the value at the place by a factor such as {@code 1 rad}, which says that it is in a unit. */
    record Multiply(String factor, String unit) implements Remedy {}
}
