package org.duhamel.mechanics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Dof;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.SparseVector;
import org.duhamel.numerics.Vectors;

/** Reads a beam or a truss, and makes the joints and the degrees of freedom inside it. */
final class MemberReader {
    private static final double VERTICAL = 0.001;
    private static final double NEARLY_VERTICAL = Math.toRadians(5);

    /** Automatic divisions start here, so that even a beam with clamped ends can move. */
    private static final int FIRST_DIVISIONS = 2;

    private final Structure structure;
    private final Instance<PartDeclaration> instance;
    private final boolean beam;
    private final Arguments arguments;
    private final Catalogue.Properties material;
    private final Catalogue.Properties section;
    private final String user;

    MemberReader(Structure structure, Catalogue catalogue, Instance<PartDeclaration> instance) {
        this.structure = structure;
        this.instance = instance;
        beam = "beam".equals(instance.declaration().getKeyword());
        arguments = structure.expansion().arguments(instance, beam ? StructureKeys.BEAM : StructureKeys.TRUSS);
        material = catalogue.find(Family.MATERIAL, arguments.get("material"));
        section = catalogue.find(Family.SECTION, arguments.get("section"));
        user = "The " + (beam ? "beam" : "truss") + " '" + instance.name() + "'";
    }

    /** @param refined by name, the divisions that beams get in place of their own */
    Bar read(Map<String, Integer> refined) {
        if (beam && structure.space() == Space.LINE) {
            throw instance.place()
                    .error(
                            Code.STRUCTURE,
                            "A beam cannot bend in a line model. Use a truss, or make the model 'plane'.");
        }
        Joint start = structure.joint(
                structure.expansion().argument("->", instance.declaration().getFrom(), instance.scope()));
        Joint end = structure.joint(
                structure.expansion().argument("->", instance.declaration().getTo(), instance.scope()));
        if (start.coincides(end)) {
            throw instance.place()
                    .error(
                            Code.STRUCTURE,
                            user + " has zero length: '" + start.name() + "' and '" + end.name()
                                    + "' are at the same point. Check their 'at', or join them by a spring or a link.");
        }
        boolean automatic = beam && arguments.get("divisions").is("auto");
        int divisions = refined.getOrDefault(
                instance.name(),
                automatic ? FIRST_DIVISIONS : beam ? arguments.get("divisions").integer() : 1);
        if ((long) structure.nodeCount() + divisions > Limits.DECLARATIONS) {
            throw arguments
                    .get("divisions")
                    .error(
                            Code.LIMIT,
                            "This takes the model beyond the limit of " + Wording.count(Limits.DECLARATIONS, "node")
                                    + ". Use fewer divisions.");
        }
        double[] arm = start.armTo(end);
        Element element = element(Vectors.norm(arm) / divisions);
        double[][] axes = axes(arm);
        List<Joint> joints = new ArrayList<>(List.of(start));
        for (int i = 1; i < divisions; i++) {
            double x = (double) i / divisions;
            String position = "(" + Wording.number(x, 8) + ")";
            joints.add(new Joint(
                    structure,
                    instance.name(),
                    instance.place(),
                    Vectors.of(3, axis -> start.at()[axis] + x * arm[axis]),
                    direction -> instance.name() + "." + direction + position));
        }
        joints.add(end);
        int[] released = Vectors.positions(Element.SIZE, new int[0]);
        if (beam) {
            release("release_start", 0, start, axes, released);
            release("release_end", 1, end, axes, released);
        }
        return new Bar(
                instance.name(),
                instance.place(),
                joints,
                axes,
                element,
                released,
                section,
                structure.addChannels(Bar.LOAD_CHANNELS + (element.rigid() ? divisions : 0)),
                new Bar.Meshing(automatic, beam ? arguments.get("divisions").place() : instance.place()));
    }

    private Element element(double length) {
        double modulus = material.get("E", user);
        double density = material.get("density", user);
        boolean rigid = beam && arguments.get("axial").is("rigid");
        boolean lumped = arguments.get("mass").is("lumped");
        double area = rigid && density == 0 ? section.orElse("A", 1) : section.get("A", user);
        if (!beam) {
            return new Element(length, modulus * area, false, 0, density * area, 0, lumped, List.of());
        }
        boolean space = structure.space() == Space.SPACE;
        double rotary = arguments.get("rotary_inertia").flag() ? density : 0;
        List<Bending> planes = new ArrayList<>();
        double polar = 0;
        for (int axis = 1; axis <= (space ? 2 : 1); axis++) {
            double inertia = section.get(!space ? "I" : axis == 1 ? "Iz" : "Iy", user);
            double shearArea = section.orElse(axis == 1 ? "shear_y" : "shear_z", 0);
            planes.add(new Bending(
                    axis,
                    length,
                    modulus * inertia,
                    shearArea == 0 ? 0 : 1 / (material.get("G", user) * shearArea),
                    rotary * inertia));
            polar += space ? inertia : 0;
        }
        return new Element(
                length,
                modulus * area,
                rigid,
                space ? material.get("G", user) * section.get("J", user) : 0,
                density * area + arguments.get("mass_per_length").number(),
                density * polar,
                lumped,
                planes);
    }

    /** The local x, y and z, each in global components. */
    private double[][] axes(double[] arm) {
        double[] x = unit(arm);
        double[] y = cross(up(x), x);
        if (Vectors.norm(y) < 1e-6) {
            throw arguments
                    .get("up")
                    .error(
                            Code.VALUE,
                            "'up' lies along the member, so it cannot orient it. Give a direction across it.");
        }
        return new double[][] {x, unit(y), cross(x, unit(y))};
    }

    private double[] up(double[] x) {
        if (beam && arguments.has("up")) {
            Argument up = arguments.get("up");
            List<Argument> items = up.items();
            if (structure.space() != Space.SPACE || items.size() != 3) {
                throw up.error(
                        Code.VALUE,
                        "'up' is a direction [x, y, z], and only a space model has use for it. Correct or remove it.");
            }
            Dimension dimension = items.stream()
                    .map(item -> item.quantity().dimension())
                    .filter(d -> !d.isNone())
                    .findAny()
                    .orElse(Dimension.NONE);
            double[] given =
                    items.stream().mapToDouble(item -> item.number(dimension)).toArray();
            return Vectors.norm(given) == 0 ? given : unit(given);
        }
        double tilt = Math.atan2(Math.hypot(x[0], x[1]), Math.abs(x[2]));
        if (beam
                && tilt > VERTICAL
                && tilt < NEARLY_VERTICAL
                && Math.abs(section.get("Iy", user) / section.get("Iz", user) - 1) > 1e-9) {
            arguments
                    .problems()
                    .warn(
                            instance.place(),
                            Code.STRUCTURE,
                            user + " is nearly vertical and its Iy and Iz differ, so a "
                                    + "slight lean can turn its section. Give it 'up'; until then its local z follows the lean.");
        }
        return tilt <= VERTICAL ? new double[] {0, 1, 0} : new double[] {0, 0, 1};
    }

    private static double[] unit(double[] vector) {
        double length = Vectors.norm(vector);
        // A component this small is the rounding of a sine or a cosine, and would touch a direction that is meant to be
        // idle.
        return Vectors.of(3, i -> Math.abs(vector[i]) < 1e-14 * length ? 0 : vector[i] / length);
    }

    private static double[] cross(double[] a, double[] b) {
        return Vectors.of(3, i -> a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
    }

    /** A released end gets a degree of freedom of its own, which is exact for mass and buckling too. */
    private void release(String key, int end, Joint joint, double[][] axes, int[] released) {
        for (Direction direction : arguments
                .find(key)
                .map(words -> Joint.directions(structure, words))
                .orElse(List.of())) {
            SparseVector joined = joint.along(axes[direction.axis()], direction.isRotation());
            Dof dof = new Dof(
                    instance.name() + "." + key + "." + direction, direction, structure.newNode(), instance.place());
            released[6 * end + direction.ordinal()] = structure.addDof(
                    dof,
                    motion -> IntStream.range(0, joined.count())
                            .mapToDouble(k -> joined.value(k) * structure.follows(joined.index(k), motion))
                            .sum());
            structure.addHinge(joint);
        }
    }
}
