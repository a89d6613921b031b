package org.duhamel.model.problem;

import java.util.List;

/** A fault in a model or its files, which ends the work at hand. It is shown as its problem, never as a stack trace. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Problem problem;

    private final transient List<Remedy> remedies;

    /** An exception that reports a problem. */
    public ModelException(Problem problem) {
        this(problem, List.of());
    }

    /** An exception that reports a problem, with the changes that may mend it. */
    public ModelException(Problem problem, List<Remedy> remedies) {
        super(problem.message(), null, false, false);
        this.problem = problem;
        this.remedies = remedies;
    }

    /** The changes that may mend the problem, the likeliest first. */
    public List<Remedy> remedies() {
        return remedies;
    }

    /** What is wrong, and where. */
    public Problem problem() {
        return problem;
    }
}
