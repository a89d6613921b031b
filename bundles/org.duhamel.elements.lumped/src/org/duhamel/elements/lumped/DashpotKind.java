package org.duhamel.elements.lumped;

import java.util.Optional;
import org.duhamel.analysis.ElementKind;
import org.duhamel.analysis.PartStatement;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.ConnectorBlock;
import org.duhamel.mechanics.element.Device;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.mechanics.element.Sketch;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Dashpot;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Part;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;

/** A damper, which is linear unless it has an exponent. */
public final class DashpotKind implements ElementKind {
    @Override
    public Part read(PartStatement statement) {
        Dashpot dashpot = statement.joined(DomainFactory.eINSTANCE.createDashpot());
        dashpot.setExponent(statement.arguments().get("exponent").number());
        dashpot.setCoefficient(SpringKind.constant(
                statement.arguments().get("c"),
                dashpot,
                direction -> direction.motion().differentiated(1).power(dashpot.getExponent())));
        return dashpot;
    }

    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        Dashpot dashpot = (Dashpot) part;
        Connection connection = structure.connect(dashpot);
        double c = dashpot.getCoefficient();
        Optional<Device> device = dashpot.getExponent() == 1 || c == 0
                ? Optional.empty()
                : Optional.of(
                        new Device(connection, c, Optional.empty(), dashpot.getExponent(), structure.addChannels(1)));
        device.ifPresent(structure::add);
        return new DashpotElement(connection, c, device);
    }

    /** @param device what the solvers follow, where it is not linear. The matrices then hold nothing of it. */
    private record DashpotElement(Connection connection, double c, Optional<Device> device) implements ConnectorBlock {
        @Override
        public boolean isActive() {
            return c > 0;
        }

        @Override
        public void damping(int element, Matrix damping) {
            damping.set(0, 0, device.isPresent() ? 0 : c);
        }

        @Override
        public SparseVector force(ResponseTerms terms) {
            return device.map(terms::force)
                    .orElseGet(() -> terms.velocity(connection.deformation().scaled(c)));
        }

        @Override
        public void draw(Sketch sketch) {
            sketch.connector(Drawing.Joining.DASHPOT, connection);
        }
    }
}
