package org.duhamel.mechanics.assembly;

import java.util.List;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.LocalDofs;
import org.duhamel.model.domain.Node;
import org.duhamel.numerics.Matrix;

/** The masses of the declared nodes, with an element for each degree of freedom of those nodes. */
record NodalMasses(double[] masses) implements ElementBlock {
    static NodalMasses of(List<Node> nodes, Space space) {
        int each = space.directions().size();
        double[] masses = new double[nodes.size() * each];
        for (int n = 0; n < nodes.size(); n++) {
            spread(nodes.get(n).getMass(), masses, n * each, n * each + space.axes());
            spread(nodes.get(n).getInertia(), masses, n * each + space.axes(), (n + 1) * each);
        }
        return new NodalMasses(masses);
    }

    private static void spread(List<Double> given, double[] masses, int from, int to) {
        for (int dof = from; dof < to && !given.isEmpty(); dof++) {
            masses[dof] = given.get(Math.min(dof - from, given.size() - 1));
        }
    }

    @Override
    public int count() {
        return masses.length;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public void locate(int element, LocalDofs dofs) {
        dofs.add(0, element, 1);
    }

    @Override
    public void mass(int element, Matrix mass) {
        mass.set(0, 0, masses[element]);
    }
}
