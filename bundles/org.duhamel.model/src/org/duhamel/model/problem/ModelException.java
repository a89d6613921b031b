package org.duhamel.model.problem;

/** A fault in a model or its files, which ends the work at hand. It is shown as its problem, never as a stack trace. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Problem problem;

    public ModelException(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
