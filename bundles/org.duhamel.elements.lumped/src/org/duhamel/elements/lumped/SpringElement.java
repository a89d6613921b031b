package org.duhamel.elements.lumped;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Law;
import org.duhamel.mechanics.element.Connection;
import org.duhamel.mechanics.element.ConnectorBlock;
import org.duhamel.mechanics.element.Device;
import org.duhamel.mechanics.element.InternalForces;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.ResponseRow;
import org.duhamel.mechanics.element.ResponseTerms;
import org.duhamel.mechanics.element.Sketch;
import org.duhamel.mechanics.element.StaticState;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/**
 * The element of a spring.
 *
 * @param device what the solvers follow, where it has a law
 */
record SpringElement(Nodes nodes, Connection connection, double k, Optional<Device> device) implements ConnectorBlock {
    @Override
    public boolean isActive() {
        return k > 0;
    }

    /** Its first local degree of freedom is its stretch. An axial spring also has its ends' relative translations. */
    @Override
    public int size() {
        return connection.axial() ? 1 + nodes.space().axes() : 1;
    }

    @Override
    public void locate(int element, LocalDofs dofs) {
        dofs.add(0, connection.deformation());
        for (int local = 1; local < size(); local++) {
            dofs.add(local, nodes.firstDof(connection.to()) + local - 1, 1);
            dofs.add(local, nodes.firstDof(connection.from()) + local - 1, -1);
        }
    }

    @Override
    public void stiffness(int element, Matrix stiffness) {
        stiffness.set(0, 0, device.isPresent() ? device.get().unloadedStiffness() : k);
    }

    /** A force along the line between two points resists their moving across it, by force over length. */
    @Override
    public void geometricStiffness(int element, StaticState state, Matrix stiffness) {
        if (connection.axial()) {
            double force =
                    device.isPresent() ? state.force(device.get()) : k * state.displacement(connection.deformation());
            double across = force / Vectors.norm(nodes.arm(connection.from(), connection.to()));
            for (int local = 0; local < size(); local++) {
                stiffness.set(local, local, local == 0 ? -across : across);
            }
        }
    }

    @Override
    public Optional<InternalForces> nonlinearForces() {
        return device.flatMap(Device::law).map(law -> new History(law.start()));
    }

    private record History(Law.State state) implements InternalForces {
        @Override
        public void trial(int element, double[] displacements, double[] forces, Matrix tangent) {
            forces[0] = state.trial(displacements[0]);
            tangent.set(0, 0, state.tangent());
        }

        @Override
        public void commit() {
            state.commit();
        }
    }

    @Override
    public SparseVector force(ResponseTerms terms) {
        return device.map(terms::force).orElseGet(() -> connection.deformation().scaled(k));
    }

    @Override
    public void listForces(ResponseTerms terms, BiConsumer<String, ResponseRow> list) {
        list.accept(
                "force", new ResponseRow(force(terms), connection.direction().force()));
    }

    @Override
    public void draw(Sketch sketch) {
        sketch.connector(Drawing.Joining.SPRING, connection);
    }
}
