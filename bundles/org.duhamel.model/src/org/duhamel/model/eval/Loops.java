package org.duhamel.model.eval;

import java.util.List;
import java.util.function.Predicate;
import org.duhamel.model.core.Declaration;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.core.Loop;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.core.Statement;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Quantity;
import org.duhamel.numerics.Memory;
import org.eclipse.jdt.annotation.Nullable;

/** Unrolls {@code for}. */
final class Loops {
    private final Evaluator evaluator;
    /** Statements of any kind, with each turn of an empty loop as one, which bounds the time of a walk. */
    private long counted;
    /** The declarations and load statements that loops make. */
    private long declared;
    /** The least memory that those take. */
    private double bytes;

    private @Nullable Loop firstWithoutRoom;

    /** Receives each statement other than a loop. */
    @FunctionalInterface
    interface Visitor {
        void visit(Statement statement, Scope scope);
    }

    Loops(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /**
     * Counts what statements expand to, without expanding them.
     *
     * @throws ModelException at the loop that passes the limit, or else at the one that fills the heap
     */
    void count(List<Statement> statements, Scope outer, Predicate<Statement> entered) {
        tally(statements, outer, entered);
        if (firstWithoutRoom instanceof Loop loop) {
            String purpose = Wording.count(declared, "declaration");
            String remedy = "Shorten this loop's range, or allow more memory.";
            throw evaluator.place(loop).error(Code.LIMIT, Memory.shortage(bytes, purpose, remedy));
        }
    }

    /** The least that one instance takes once the model is read, as measured. */
    private static int bytes(Statement statement) {
        return switch (statement) {
            case PartDeclaration part when "node".equals(part.getKeyword()) -> 500;
            case PartDeclaration part when part.getFrom() != null -> 400;
            case Declaration _ -> 200;
            default -> 0;
        };
    }

    private void tally(List<Statement> statements, Scope outer, Predicate<Statement> entered) {
        Scope scope = evaluator.withLocals(statements, outer);
        counted += Math.max(1, statements.size());
        for (Statement statement : statements) {
            if (statement instanceof LoadDeclaration load && entered.test(load)) {
                tally(load.getBody(), scope, entered);
            } else if (statement instanceof Loop loop && entered.test(loop)) {
                tally(loop, scope, entered);
            }
        }
    }

    private void tally(Loop loop, Scope scope, Predicate<Statement> entered) {
        long first = evaluator.integer(loop.getFirst(), scope);
        long last = evaluator.integer(loop.getLast(), scope);
        long turns = Math.max(0, last - first + 1);
        long least = turns * Math.max(1, loop.getBody().size());
        for (Statement statement : loop.getBody()) {
            if (!(statement instanceof Loop) && !Parameters.isLocal(statement)) {
                declared += turns;
                bytes += turns * bytes(statement);
            }
        }
        if (declared > Limits.DECLARATIONS || counted + least > Limits.DECLARATIONS + 1000L) {
            throw evaluator
                    .place(loop)
                    .error(
                            Code.LIMIT,
                            "This loop takes the model beyond the limit of "
                                    + Wording.count(Limits.DECLARATIONS, "declaration") + ". Shorten its range.");
        }
        if (firstWithoutRoom == null && !Memory.fits(bytes)) {
            firstWithoutRoom = loop;
        }
        if (loop.getBody().stream().noneMatch(inner -> inner instanceof Loop || inner instanceof LoadDeclaration)) {
            counted += least;
            return;
        }
        for (long i = first; i <= last; i++) {
            tally(loop.getBody(), scope.with(loop.getVariable(), Quantity.of(i)), entered);
        }
    }

    /** Visits the statements in order, entering the loops that pass a test. Faults are noted, and the walk goes on. */
    void walk(List<Statement> statements, Scope outer, Predicate<Statement> entered, Visitor visitor) {
        Scope scope = evaluator.withLocals(statements, outer);
        for (Statement statement : statements) {
            try {
                if (!(statement instanceof Loop loop)) {
                    visitor.visit(statement, scope);
                } else if (entered.test(loop)) {
                    long last = evaluator.integer(loop.getLast(), scope);
                    for (long i = evaluator.integer(loop.getFirst(), scope); i <= last; i++) {
                        walk(loop.getBody(), scope.with(loop.getVariable(), Quantity.of(i)), entered, visitor);
                    }
                }
            } catch (ModelException e) {
                evaluator.problems().add(e);
            }
        }
    }
}
