package org.duhamel.mechanics.internal;

import java.util.List;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;

/**
 * The matrices of a straight two-node element, over its twelve local degrees of freedom: three translations and three
 * rotations at each end.
 *
 * @param axialRigidity E·A
 * @param rigid whether a constraint takes the place of the axial stiffness
 * @param torsionalRigidity G·J, or zero where nothing twists
 * @param torsionalInertia ρ·(Iy + Iz)
 * @param planes none for a truss, one in a plane, two in space
 */
record Element(
        double length,
        double axialRigidity,
        boolean rigid,
        double torsionalRigidity,
        double massPerLength,
        double torsionalInertia,
        boolean lumped,
        List<Bending> planes) {
    static final int SIZE = 12;
    static final int TWIST = 3;

    double axialStiffness() {
        return rigid ? 0 : axialRigidity / length;
    }

    Matrix stiffness() {
        Matrix k = new Matrix(SIZE, SIZE);
        addPair(k, 0, axialStiffness(), -axialStiffness());
        addPair(k, TWIST, torsionalRigidity / length, -torsionalRigidity / length);
        planes.forEach(plane -> add(k, plane, plane.stiffness()));
        return k;
    }

    Matrix mass() {
        Matrix m = new Matrix(SIZE, SIZE);
        double whole = massPerLength * length;
        if (lumped) {
            for (int axis = 0; axis < 3; axis++) {
                addPair(m, axis, whole / 2, 0);
            }
            planes.forEach(plane -> addPair(m, plane.local(1), plane.rotaryInertia() * length / 2, 0));
            return m;
        }
        for (int axis = 0; axis < (planes.isEmpty() ? 3 : 1); axis++) {
            addPair(m, axis, whole / 3, whole / 6);
        }
        addPair(m, TWIST, torsionalInertia * length / 3, torsionalInertia * length / 6);
        planes.forEach(plane -> add(m, plane, plane.consistentMass(massPerLength)));
        return m;
    }

    /** The stiffness against deflection that a tension gives. */
    Matrix geometricStiffness(double atStart, double atEnd) {
        Matrix k = new Matrix(SIZE, SIZE);
        double string = planes.isEmpty() ? (atStart + atEnd) / (2 * length) : 0;
        addPair(k, 1, string, -string);
        addPair(k, 2, string, -string);
        planes.forEach(plane -> add(k, plane, plane.geometricStiffness(atStart, atEnd)));
        return k;
    }

    /** The end forces that stand for a uniform load, given along the local axes. */
    double[] uniformLoad(double[] load) {
        double[] forces = Vectors.of(SIZE, i -> i % 6 < 3 ? load[i % 6] * length / 2 : 0);
        for (Bending plane : planes) {
            for (int i = 0; i < 4; i++) {
                forces[plane.local(i)] = plane.sign(i) * plane.uniformLoad()[i] * load[plane.axis()];
            }
        }
        return forces;
    }

    /** A translation (0 to 2) or a rotation (3 to 5) at a fraction of the length, from the twelve end values. */
    double[] interpolation(int component, double x) {
        double[] weights = new double[SIZE];
        for (Bending plane : planes) {
            if (component == plane.local(0) || component == plane.local(1)) {
                boolean turn = component == plane.local(1);
                double[] shape = turn ? plane.turn(x) : plane.deflection(x);
                for (int i = 0; i < 4; i++) {
                    weights[plane.local(i)] = (turn ? plane.sign(1) : 1) * plane.sign(i) * shape[i];
                }
                return weights;
            }
        }
        weights[component] = 1 - x;
        weights[component + 6] = x;
        return weights;
    }

    private static void addPair(Matrix matrix, int local, double own, double mutual) {
        matrix.add(local, local, own);
        matrix.add(local + 6, local + 6, own);
        matrix.add(local, local + 6, mutual);
        matrix.add(local + 6, local, mutual);
    }

    private static void add(Matrix matrix, Bending plane, Matrix part) {
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                matrix.add(plane.local(i), plane.local(j), plane.sign(i) * plane.sign(j) * part.get(i, j));
            }
        }
    }
}
