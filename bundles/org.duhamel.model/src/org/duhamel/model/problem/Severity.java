package org.duhamel.model.problem;

/** How grave a problem is. */
public enum Severity {
    /** It stops a run. */
    ERROR,
    /** It casts doubt on a result. */
    WARNING,
    /** It explains a result. */
    NOTE
}
