package org.duhamel.cli;

import org.duhamel.model.problem.Advice;

/** The arguments of a command make no sense. The user gets the message, a pointer to the help, and the status 2. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongCall(String message) {
        super(message);
    }

    WrongCall(String cause, Advice advice) {
        super(cause + advice.text());
    }
}
