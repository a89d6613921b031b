package org.duhamel.model.eval;

import java.util.Locale;
import org.duhamel.model.core.Declaration;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.core.Pluggable;

/** A set of declarations within which names are unique. Where a name is used tells which family is meant. */
public enum Family {
    /** Nodes, members, devices, matrices and outputs: whatever a response can start with. */
    PART,
    MATERIAL,
    SECTION,
    DAMPING,
    SIGNAL,
    CURVE,
    LAW,
    LOAD,
    ANALYSIS;

    public static Family of(Declaration declaration) {
        return switch (declaration) {
            case PartDeclaration part when "material".equals(part.getKeyword()) -> MATERIAL;
            case PartDeclaration part when "section".equals(part.getKeyword()) -> SECTION;
            case LoadDeclaration _ -> LOAD;
            case Pluggable pluggable -> valueOf(pluggable.getKeyword().toUpperCase(Locale.ROOT));
            default -> PART;
        };
    }

    /** The word that declares a member. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
