package org.duhamel.mechanics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** Turns loads into forces on the coordinates of a system. */
record Loads(Frame frame) {
    /**
     * The parts of the loads that reach the coordinates or the responses. With u = T·x + G·g for imposed motion g, and
     * r·b for the base's motion b, the force is Tᵀ·(f − K·G·g − C·G·ġ − M·G·g̈ − M·r·b̈).
     */
    List<Excitation> excitations(Loading loading) {
        List<Excitation> excitations = new ArrayList<>();
        loading.patterns().forEach((timing, pattern) -> {
            frame.requireResisted(pattern, loading.place());
            for (int order = 0; order <= 2; order++) {
                double[] force = force(pattern, order);
                SparseVector known = frame.layout()
                        .motion(order, frame.constraints().imposed(pattern))
                        .plus(1, frame.layout().baseMotion(order, pattern))
                        .plus(order == 0 ? 1 : 0, frame.layout().loads(pattern));
                if (!known.isZero() || Vectors.maxAbs(force) > 0) {
                    excitations.add(new Excitation(
                            timing.signal(),
                            order - timing.order(),
                            force,
                            order == 1 ? drag(pattern) : new double[0],
                            known,
                            frame.layout().basePart(pattern)));
                }
            }
        });
        return excitations;
    }

    private double[] drag(SparseVector pattern) {
        SparseVector imposed = frame.constraints().imposed(pattern);
        return frame.constraints()
                .reduce(imposed.times(frame.matrix(0)).scaled(-1))
                .toDense(frame.constraints().size());
    }

    /** The force that goes with the value (0), the rate (1) or the second derivative (2) of a pattern. */
    double[] force(SparseVector pattern, int order) {
        double[] moved =
                frame.constraints().imposed(pattern).toDense(frame.structure().dofCount());
        if (order == 2) {
            for (Direction direction : frame.structure().space().directions()) {
                Vectors.addTo(moved, pattern.get(frame.layout().baseChannel(direction)), frame.influence(direction));
            }
        }
        double[] force = Vectors.scaled(-1, frame.matrix(order).times(moved));
        if (order == 0) {
            frame.layout().nodalPart(pattern).addTo(force, 1);
        }
        return frame.constraints().reduce(force);
    }

    /** A steady acceleration of the base acts as gravity does, the other way. */
    SparseVector staticPattern(Loading loading) {
        SparseVector sum = SparseVector.ZERO;
        for (Map.Entry<Loading.Timing, SparseVector> entry :
                loading.requireStatic().patterns().entrySet()) {
            SparseVector rest = entry.getValue();
            if (entry.getKey().order() == 2) {
                for (Direction direction : frame.structure().space().directions()) {
                    int channel = frame.layout().baseChannel(direction);
                    double acceleration = rest.get(channel);
                    sum = acceleration == 0 ? sum : sum.plus(-acceleration, frame.bodyForce(direction));
                    rest = rest.plus(-acceleration, SparseVector.of(channel, 1));
                }
            }
            if (entry.getKey().order() > 0 && !rest.isZero()) {
                throw loading.place()
                        .error(Code.VALUE, "A support that keeps moving has no state of rest. Give it a displacement.");
            }
            sum = sum.plus(1, rest);
        }
        frame.requireResisted(sum, loading.place());
        return sum;
    }

    /** The displacements (0) or velocities (1) of the coordinates at time zero. */
    double[] initial(Loading loading, int order) {
        Map<Integer, Double> given = new LinkedHashMap<>();
        List<Loading.Initial> states = loading.initials().stream()
                .filter(initial -> initial.order() == order)
                .toList();
        states.forEach(initial -> given.merge(initial.dof(), initial.value(), Double::sum));
        double[] x = new double[frame.constraints().size()];
        given.forEach((dof, value) -> {
            SparseVector row = frame.constraints().row(dof);
            if (row.count() == 1) {
                x[row.index(0)] = value / row.value(0);
            }
        });
        for (Loading.Initial initial : states) {
            SparseVector row = frame.constraints().row(initial.dof());
            if (Math.abs(row.dot(x) - given.getOrDefault(initial.dof(), 0.0)) > 1e-9 * Vectors.maxAbs(x)) {
                List<String> masters = IntStream.range(0, row.count())
                        .mapToObj(k -> frame.coordinate(row.index(k)).label())
                        .toList();
                throw initial.place()
                        .error(
                                Code.STRUCTURE,
                                frame.structure().dof(initial.dof()).label()
                                        + (row.isZero()
                                                ? " is held, so it cannot start in motion. Remove this statement, or use 'support'."
                                                : " follows " + Wording.all(masters)
                                                        + " rigidly. Give the initial state there."));
            }
        }
        return x;
    }
}
