package org.example.inerter;

import org.duhamel.analysis.ElementKind;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.ConnectorBlock;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Part;
import org.duhamel.model.domain.PluginConnector;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;

/** An inerter: a flywheel on a screw, whose force is b·(üB − üA). It has no weight of its own. */
public final class Inerter implements ElementKind {
    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        PluginConnector inerter = (PluginConnector) part;
        return new Element(structure.connect(inerter), inerter.number("b"));
    }

    /** Its one local degree of freedom is the relative motion of its ends. */
    private record Element(Connection connection, double b) implements ConnectorBlock {
        @Override
        public void inertance(int element, Matrix inertance) {
            inertance.set(0, 0, b);
        }

        @Override
        public SparseVector force(ResponseTerms terms) {
            return terms.acceleration(connection.deformation()).scaled(b);
        }
    }
}
