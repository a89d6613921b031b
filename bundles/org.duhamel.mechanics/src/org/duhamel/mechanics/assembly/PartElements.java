package org.duhamel.mechanics.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Origin;

/**
 * The elements of one part.
 *
 * @param blame turns what goes wrong in the block's own code into a message that names its plugin
 */
public record PartElements(String name, Origin origin, ElementBlock block, Function<Throwable, ModelException> blame) {
    /** Calls the block's code. */
    public void tell(Consumer<ElementBlock> action) {
        try {
            action.accept(block);
        } catch (ModelException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw blame.apply(e);
        }
    }

    public <T> T ask(Function<ElementBlock, T> question) {
        List<T> answer = new ArrayList<>(1);
        tell(own -> answer.add(Objects.requireNonNull(question.apply(own), "it gave no result")));
        return answer.getFirst();
    }
}
