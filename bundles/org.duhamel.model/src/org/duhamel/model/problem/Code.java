package org.duhamel.model.problem;

/** The kinds of problem. Messages end with the code in lower case, for scripts to match. */
public enum Code {
    /** The text does not follow the grammar. */
    SYNTAX,
    /** A name is unknown, reserved, declared twice or of the wrong kind. */
    NAME,
    /** A key is unknown, missing, repeated or at odds with another. */
    KEY,
    /** No installed plugin offers the kind. */
    KIND,
    /** A unit is unknown or ambiguous. */
    UNIT,
    /** A value has the wrong dimension. */
    DIMENSION,
    /** Cycles and radians may have been mixed up. */
    FREQUENCY,
    /** A value has the wrong form or is out of range. */
    VALUE,
    /** A file cannot be read or written. */
    FILE,
    /** The input is beyond a stated limit. */
    LIMIT,
    /** The structure lacks something, such as mass. */
    STRUCTURE,
    /** Some part can move freely. */
    MECHANISM,
    /** The structure has negative stiffness. */
    UNSTABLE,
    /** A result may be less accurate or complete than it looks. */
    ACCURACY,
    /** A solver could not give an answer. */
    SOLVER,
    /** The outcome of a {@code check} statement: a note if it holds, and a warning if it does not. */
    CHECK,
    /** A plugin failed, or is in conflict with another. */
    PLUGIN
}
