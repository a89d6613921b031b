package org.duhamel.model.problem;

/** An error stops a run, a warning doubts a result, and a note explains one. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE
}
