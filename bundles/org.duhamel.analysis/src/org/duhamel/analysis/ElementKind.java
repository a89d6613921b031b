package org.duhamel.analysis;

import java.util.List;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Part;

/**
 * A kind of part, as the extension point {@code org.duhamel.analysis.elements} contributes it. Its keys and its
 * responses are declared there.
 */
public interface ElementKind {
    /**
     * Makes the elements of a part, which may come from a text, a file or a program. The block copies what it needs,
     * and keeps neither argument. This is also called as the user types.
     *
     * @throws ModelException if the part is at fault
     */
    ElementBlock elements(Part part, StructureBuilder structure);

    /**
     * Evaluates a statement. The part then gets its name and its origin.
     *
     * @throws ModelException if a key is at fault
     */
    default Part read(PartStatement statement) {
        return statement.byDeclaredKeys();
    }

    /**
     * Looks at all parts of this kind, of which there is at least one, before any element is made.
     *
     * @throws ModelException if they would make too many
     */
    default void admit(List<Part> parts, Space space) {}
}
