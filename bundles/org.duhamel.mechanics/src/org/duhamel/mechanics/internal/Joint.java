package org.duhamel.mechanics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Dof;
import org.duhamel.mechanics.Space;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Symbol;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** A point with degrees of freedom: a declared node, or one between the elements of a beam. */
public final class Joint implements Part {
    private final String name;
    private final Place place;
    private final Space space;
    private final double[] at;
    private final int firstDof;
    private double[] masses = new double[0];

    /** @param label gives the label of the degree of freedom in each direction */
    Joint(Structure structure, String name, Place place, double[] at, Function<Direction, String> label) {
        this.name = name;
        this.place = place;
        this.at = at;
        space = structure.space();
        firstDof = structure.dofCount();
        int node = structure.newNode();
        for (Direction own : space.directions()) {
            structure.addDof(new Dof(label.apply(own), own, node, place), direction -> follows(own, direction, at));
        }
    }

    static Joint read(Structure structure, Arguments arguments) {
        Space space = structure.space();
        double[] at = new double[3];
        if (space != Space.LINE || arguments.has("at")) {
            double[] given = arguments.get("at").numbers();
            if (given.length < space.axes()
                    || given.length > 3
                    || Arrays.stream(given).skip(space.axes()).anyMatch(x -> x != 0)) {
                throw arguments
                        .get("at")
                        .error(
                                Code.VALUE,
                                "A point of a " + space + " model has " + Wording.count(space.axes(), "coordinate")
                                        + ". Write 'at = "
                                        + List.of("x", "y", "z").subList(0, space.axes()) + "'.");
            }
            at = Arrays.copyOf(given, 3);
        }
        String name = arguments.name();
        Joint joint = new Joint(structure, name, arguments.place(), at, direction -> name + "." + direction);
        arguments.exclusive("mass", "weight");
        joint.masses = new double[space.directions().size()];
        arguments.find("mass").ifPresent(mass -> joint.spread(mass, 1, false));
        arguments
                .find("weight")
                .ifPresent(weight -> joint.spread(weight, 1 / arguments.units().gravity(), false));
        arguments.find("inertia").ifPresent(inertia -> joint.spread(inertia, 1, true));
        arguments
                .find("fix")
                .ifPresent(fix -> directions(structure, fix).forEach(direction -> structure.fix(joint.dof(direction))));
        return joint;
    }

    /** The directions that a word or a list of words names. */
    static List<Direction> directions(Structure structure, Argument words) {
        return words.items().stream()
                .flatMap(item -> item.is("all")
                        ? structure.space().directions().stream()
                        : Stream.of(structure.direction(item.word(), item.place())))
                .distinct()
                .toList();
    }

    private void spread(Argument amounts, double factor, boolean rotations) {
        List<Direction> directions = space.directions().stream()
                .filter(direction -> direction.isRotation() == rotations)
                .toList();
        double[] values = amounts.numbers();
        if (directions.isEmpty()) {
            throw amounts.error(
                    Code.KEY, "A line model has no rotations, so 'inertia' has nothing to act on. Use 'mass'.");
        }
        if (amounts.isList() && values.length != directions.size()) {
            throw amounts.error(
                    Code.VALUE,
                    "This list has " + Wording.count(values.length, "value") + ". Give one value, or one for each of "
                            + directions + (rotations ? "." : ". Rotations take 'inertia'."));
        }
        for (int i = 0; i < directions.size(); i++) {
            masses[dof(directions.get(i)) - firstDof] = factor * values[Math.min(i, values.length - 1)];
        }
    }

    /** How far a point at the end of an arm moves in its own direction, when the arm's root moves by one in another. */
    static double follows(Direction own, Direction root, double[] arm) {
        if (own.isRotation() || !root.isRotation() || own.axis() == root.axis()) {
            return own == root ? 1 : 0;
        }
        return (own.axis() + 1) % 3 == root.axis() ? arm[(own.axis() + 2) % 3] : -arm[(own.axis() + 1) % 3];
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    public double[] at() {
        return at;
    }

    double largestMass() {
        return Arrays.stream(masses).limit(space.axes()).max().orElse(0);
    }

    int firstDof() {
        return firstDof;
    }

    public IntStream dofs() {
        return IntStream.range(firstDof, firstDof + space.directions().size());
    }

    IntStream translations() {
        return IntStream.range(firstDof, firstDof + space.axes());
    }

    /** The degree of freedom in a direction that the model has. */
    int dof(Direction direction) {
        return firstDof
                + (space == Space.SPACE
                        ? direction.ordinal()
                        : space.directions().indexOf(direction));
    }

    /** The translation along an axis, or the rotation about it, as a combination of degrees of freedom. */
    SparseVector along(double[] axis, boolean rotation) {
        SparseVector sum = SparseVector.ZERO;
        for (Direction direction : space.directions()) {
            if (direction.isRotation() == rotation && axis[direction.axis()] != 0) {
                sum = sum.plus(axis[direction.axis()], SparseVector.of(dof(direction), 1));
            }
        }
        return sum;
    }

    /** The vector from here to another joint. */
    double[] armTo(Joint other) {
        return Vectors.of(3, axis -> other.at[axis] - at[axis]);
    }

    /** Whether another joint stands here too, within rounding. */
    boolean coincides(Joint other) {
        return Vectors.norm(armTo(other)) <= 1e-12 * Vectors.norm(at);
    }

    /** Its position and its displacement. */
    double[] point(double[] displacements) {
        return Vectors.of(6, i -> i < 3 ? at[i] : i - 3 < space.axes() ? displacements[firstDof + i - 3] : 0);
    }

    /** A straight line from here to another joint. */
    double[] lineTo(Joint other, double[] displacements) {
        return DoubleStream.concat(Arrays.stream(point(displacements)), Arrays.stream(other.point(displacements)))
                .toArray();
    }

    @Override
    public void assemble(Assembly assembly) {
        for (int i = 0; i < masses.length; i++) {
            assembly.mass().add(firstDof + i, firstDof + i, masses[i]);
        }
    }

    @Override
    public List<String> fields(Space ignored) {
        return space.words();
    }

    @Override
    public Row response(Symbol.Step step, Frame frame, Place use) {
        if (!step.arguments().isEmpty()) {
            throw use.error(
                    Code.NAME,
                    "'" + name + "' is a node, so '" + step.field() + "' takes no position. Remove the brackets.");
        }
        return frame.displacement(dof(frame.structure().direction(step.field(), use)));
    }

    @Override
    public void addBodyForce(Direction direction, Frame frame, SparseMatrix.Builder pattern) {
        for (int i = 0; i < masses.length; i++) {
            pattern.add(0, firstDof + i, masses[i] * frame.influence(direction)[firstDof + i]);
        }
    }
}
