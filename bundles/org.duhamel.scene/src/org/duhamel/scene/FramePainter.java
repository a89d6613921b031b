package org.duhamel.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Drawing.Connector;
import org.duhamel.mechanics.Drawing.Faces;
import org.duhamel.mechanics.Drawing.Joining;
import org.duhamel.mechanics.Drawing.Load;
import org.duhamel.mechanics.Drawing.Loaded;
import org.duhamel.mechanics.Drawing.Member;
import org.duhamel.mechanics.Drawing.Node;
import org.duhamel.mechanics.Space;
import org.duhamel.numerics.Vectors;

/** Draws a plane or space structure. */
final class FramePainter implements Painter {
    /** With more members and connectors than this, and no faces, they are drawn as wires without symbols. */
    private static final int MOST_DETAILED = 600;

    private static final int MOST_LABELLED = 80;
    private static final int MOST_LABELLED_MOVING = 10;
    private static final int MOST_LOADS = 400;
    private static final double ARROW = 38;
    /** The shortest that a connector of no length is drawn, in pixels, when a displacement squeezes it. */
    private static final double STUB = 22;

    private final Drawing drawing;
    private final List<Node> nodes;
    private final List<Member> members;
    private final List<Connector> connectors;
    private final List<Faces> surfaces;
    private final List<Load> loads;
    private final int axes;
    private final boolean spatial;
    private final Bounds bounds;
    private final double size;
    private final double heaviest;
    private final boolean wireframe;
    /** For each support, the sum of the directions in which members leave it. */
    private final Map<Node, double[]> leaving = new IdentityHashMap<>();

    /** Strokes that hide whatever is less near. */
    private record Layer(double nearness, Runnable strokes) {}

    FramePainter(Drawing drawing) {
        this.drawing = drawing;
        nodes = drawing.all(Node.class);
        members = drawing.all(Member.class);
        connectors = drawing.all(Connector.class);
        surfaces = drawing.all(Faces.class);
        loads = drawing.all(Load.class);
        axes = drawing.space().axes();
        spatial = drawing.space() == Space.SPACE;
        wireframe = members.size() + connectors.size() > MOST_DETAILED && surfaces.isEmpty();
        heaviest = nodes.stream().mapToDouble(Node::mass).max().orElse(0);
        double[] points = drawing.points();
        double[] low = Arrays.copyOf(points, 3);
        double[] high = low.clone();
        for (int i = 0; i < points.length; i++) {
            low[i % 3] = Math.min(low[i % 3], points[i]);
            high[i % 3] = Math.max(high[i % 3], points[i]);
        }
        double longest = Vectors.maxAbs(Vectors.of(3, axis -> high[axis] - low[axis]));
        size = longest > 0 ? longest : 1;
        double amplitude = 0.09 * size;
        double[] room = Vectors.of(3, axis -> axis < axes ? (spatial ? 0.3 : 0.7) * amplitude : 0);
        Vectors.addTo(low, -1, room);
        Vectors.addTo(high, 1, room);
        int margin = wireframe ? 6 : spatial ? 20 : 40;
        bounds = new Bounds(low, high, margin, longest > 0 ? Double.MAX_VALUE : 300, amplitude);
    }

    private double[] arm(int from, int to) {
        return Vectors.of(3, axis -> drawing.points()[3 * to + axis] - drawing.points()[3 * from + axis]);
    }

    private boolean coincide(int point, int other) {
        return Vectors.norm(arm(point, other)) < 1e-9 * size;
    }

    private double[] leaving(Node node) {
        double[] sum = new double[3];
        for (Member member : members) {
            double[] along = arm(member.first(), member.last());
            int sense = coincide(node.point(), member.first()) ? 1 : coincide(node.point(), member.last()) ? -1 : 0;
            Vectors.addTo(sum, sense / Vectors.norm(along), along);
        }
        return sum;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public void paint(Pen pen, Projection view, Pose pose) {
        new Painting(pen, view, pose).paint();
    }

    /** One picture, in pixels. */
    private final class Painting {
        private final Pen pen;
        private final Projection view;
        private final Pose pose;
        private final double[] still;
        private final double[] displaced;
        private final List<Layer> layers = new ArrayList<>();

        Painting(Pen pen, Projection view, Pose pose) {
            this.pen = pen;
            this.view = view;
            this.pose = pose;
            still = view.project(drawing.points());
            displaced = pose.gain() == 0 ? still : view.project(drawing.points(), pose.moved(), pose.gain());
        }

        private Xy rest(int point) {
            return Projection.pixel(still, point);
        }

        private Xy at(int point) {
            return Projection.pixel(displaced, point);
        }

        private double nearness(int point, int other) {
            return (displaced[3 * point + 2] + displaced[3 * other + 2]) / 2;
        }

        void paint() {
            Optional<DiagramPainter> diagram =
                    pose.diagram().map(forces -> new DiagramPainter(pen, view, forces, drawing, size));
            if (wireframe) {
                wires(diagram.isPresent() ? Colour.MUTED : Colour.BLUE);
                diagram.ifPresent(DiagramPainter::wires);
                pen.endWires();
            } else {
                diagram.ifPresent(forces -> layers.add(new Layer(Double.MAX_VALUE, forces::fill)));
                parts(diagram.isPresent() ? Colour.INK : Colour.BLUE);
            }
            Map<Integer, Integer> stacked = new HashMap<>();
            loads.stream()
                    .filter(pose.loads())
                    .limit(MOST_LOADS)
                    .forEach(load -> load(load, stacked.merge(load.first(), 1, Integer::sum) - 1));
            pen.figure(Optional.empty());
            pen.use(Colour.INK, 1);
            if (pose.labels() && diagram.isPresent()) {
                diagram.get().label();
            } else if (pose.labels() && nodes.size() <= (pose.gain() == 0 ? MOST_LABELLED : MOST_LABELLED_MOVING)) {
                nodes.forEach(node -> pen.label(node.name(), at(node.point()).plus(9, -5), 1, -1));
            }
            triad();
        }

        private void wires(Colour colour) {
            pen.use(colour, 1);
            for (Member member : members) {
                pen.figure(Optional.of(member));
                for (int point = member.first(); point < member.last(); point++) {
                    pen.wire(displaced, point, point + 1);
                }
            }
            pen.use(Colour.MUTED, 1);
            for (Connector connector : connectors) {
                if (Math.min(connector.from(), connector.to()) >= 0 && connector.joining() != Joining.TIE) {
                    pen.figure(Optional.of(connector));
                    pen.wire(displaced, connector.from(), connector.to());
                }
            }
            pen.use(Colour.INK, 1);
            nodes.stream().filter(node -> !node.fixed().isEmpty()).forEach(node -> {
                double x = displaced[3 * node.point()];
                double y = displaced[3 * node.point() + 1];
                double near = displaced[3 * node.point() + 2];
                double[] foot = {x, y, near, x - 3, y + 5, near, x + 3, y + 5, near};
                pen.figure(Optional.of(node));
                IntStream.range(0, 3).forEach(side -> pen.wire(foot, side, (side + 1) % 3));
            });
        }

        /** Only faces hide anything, so without them the symbols simply go over the members. */
        private void parts(Colour colour) {
            if (pose.gain() != 0) {
                pen.use(Colour.FAINT, 1);
                members.forEach(member -> pen.line(rest(member.first()), rest(member.last())));
            }
            surfaces.forEach(faces -> IntStream.range(0, faces.count()).forEach(face -> face(faces, face)));
            members.forEach(member -> member(member, colour));
            for (Connector link : connectors) {
                int held = link.to() == Drawing.GROUND ? link.from() : link.to();
                int other = link.to() == Drawing.GROUND ? Drawing.GROUND : link.from();
                add(link, nearness(held, other == Drawing.GROUND ? held : other), () -> connector(link, other, held));
            }
            nodes.forEach(node -> add(node, nearness(node.point(), node.point()), () -> node(node)));
            if (!surfaces.isEmpty()) {
                layers.sort(Comparator.comparingDouble(Layer::nearness));
            }
            layers.forEach(layer -> layer.strokes.run());
        }

        private void add(Drawing.Figure figure, double nearness, Runnable strokes) {
            layers.add(new Layer(nearness, () -> {
                pen.figure(Optional.of(figure));
                strokes.run();
            }));
        }

        /** A face is lighter the more it is turned to the eye. It yields to lines of the same nearness. */
        private void face(Faces faces, int face) {
            int count = faces.cornersPerFace();
            int[] corners = Arrays.copyOfRange(faces.points(), count * face, count * (face + 1));
            double[] u = diagonal(corners[0], corners[2]);
            double[] v = diagonal(corners[1], corners[count - 1]);
            double[] normal = Vectors.of(3, i -> u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
            double facing = Math.abs(normal[2]) / Math.max(Double.MIN_NORMAL, Vectors.norm(normal));
            double near = Arrays.stream(Vectors.of(count, k -> displaced[3 * corners[k] + 2] / count))
                    .sum();
            add(faces, near - 1e-6, () -> {
                pen.use(Colour.BLUE.tint(0.7), 0.7);
                pen.shape(Colour.BLUE.tint(0.55 - 0.4 * facing), Pen.points(count, k -> at(corners[k])));
            });
        }

        /** The step between two displaced points, in pixels to the right, down and towards the eye. */
        private double[] diagonal(int from, int to) {
            double depth = view.depth() * view.scale();
            return Vectors.of(3, i -> (displaced[3 * to + i] - displaced[3 * from + i]) * (i == 2 ? depth : 1));
        }

        /** Among faces, each piece of a member is sorted by itself. */
        private void member(Member member, Colour colour) {
            double near = spatial ? Math.clamp(nearness(member.first(), member.last()), 0, 1) : 1;
            double width = (member.truss() || members.size() > MOST_LABELLED ? 1.6 : 2.6) * (0.7 + 0.3 * near);
            int stride = surfaces.isEmpty() ? member.count() - 1 : 1;
            IntStream.iterate(member.first(), from -> from < member.last(), from -> from + stride)
                    .forEach(from -> add(member, nearness(from, from + stride), () -> {
                        pen.use(colour.tint(0.55 + 0.45 * near), width);
                        pen.line(Pen.points(stride + 1, k -> at(from + k)));
                    }));
            if (member.hingedStart() && !member.truss()) {
                hinge(member, colour, member.first(), member.first() + 1);
            }
            if (member.hingedEnd() && !member.truss()) {
                hinge(member, colour, member.last(), member.last() - 1);
            }
        }

        private void hinge(Member member, Colour colour, int end, int next) {
            add(member, nearness(end, next), () -> {
                pen.use(colour, 1.3);
                pen.circle(Colour.PAPER, Symbols.between(pen, at(end), at(next)).point(13, 0), 3.5);
            });
        }

        /** @param other the end that may be the ground */
        private void connector(Connector link, int other, int held) {
            Direction direction = link.direction().orElse(Direction.UX);
            if (other != Drawing.GROUND
                    && (!coincide(held, other) || link.direction().isEmpty())) {
                double apart = rest(held).minus(rest(other)).length();
                Symbols.between(pen, at(other), at(held)).connector(link.joining(), Math.min(6, apart / 6), apart);
            } else if (direction.isRotation()) {
                pen.use(Colour.INK, 1.3);
                new Symbols(pen, at(held), Symbols.DOWN, link.joining() == Joining.SPRING ? 14 : 8).spiral();
            } else {
                stub(link.joining(), direction.axis(), other, held);
            }
        }

        /**
         * A connector of no length is drawn along its direction of action, away from the middle of the structure, or
         * downwards if that is vertical. Dashpots and devices lie beside the springs.
         */
        private void stub(Joining joining, int axis, int other, int held) {
            Xy way = view.direction(axis);
            double length = STUB + Math.clamp(bounds.amplitude() * view.scale(), STUB, 3 * STUB);
            int sense = axis < axes - 1 && drawing.points()[3 * held + axis] > view.centre()[axis] ? 1 : -1;
            double shift = joining == Joining.DASHPOT ? 15 : joining == Joining.DEVICE ? -15 : 0;
            Xy foot = (other == Drawing.GROUND ? rest(held) : at(other)).plus(sense * length, way);
            Xy head = at(held).plus(shift, way.normal());
            Symbols stub = Symbols.between(pen, foot.plus(shift, way.normal()), head);
            stub.connector(joining, 5, length * way.length());
            pen.line(at(held), head);
            if (other == Drawing.GROUND) {
                new Symbols(pen, stub.start(), stub.way().times(-1), 0).ground(0, 9);
            }
        }

        private void node(Node node) {
            if (!node.fixed().isEmpty()) {
                support(node, at(node.point()));
            }
            boolean massive = node.mass() > 0;
            double radius = massive ? 3 + (spatial ? 2 : 5) * Math.cbrt(node.mass() / heaviest) : 1.8;
            pen.use(massive ? Colour.BLUE : Colour.INK, 1.2);
            Colour inside = massive ? Colour.BLUE.tint(0.45) : Colour.INK;
            pen.circle(inside, at(node.point()), nodes.size() <= MOST_LABELLED ? radius : radius / 2);
        }

        /** A clamp faces its members. A pin stands upright, and a roller across the direction that it holds. */
        private void support(Node node, Xy at) {
            int[] held = Vectors.indices(axes, axis -> node.fixed().contains(Direction.translation(axis)));
            boolean clamped = drawing.space().directions().stream()
                    .filter(Direction::isRotation)
                    .allMatch(node.fixed()::contains);
            double[] away = leaving.computeIfAbsent(node, FramePainter.this::leaving);
            int axis = held.length == axes && clamped && Vectors.maxAbs(away) > 2 * Math.abs(away[axes - 1])
                    ? Vectors.indexOfLargest(away)
                    : held.length == 0 ? axes - 1 : held[held.length - 1];
            Xy way = view.direction(axis).times(away[axis] < -0.5 && (clamped || axis < axes - 1) ? 1 : -1);
            Symbols symbol = Symbols.between(pen, at, at.plus(1, way.length() < 0.1 ? Symbols.DOWN : way));
            if (held.length == 0) {
                pen.use(Colour.INK, 1.3);
                pen.box(Colour.PAPER, at, 5, 5);
            } else if (!clamped) {
                symbol.bearing(held.length < axes);
            } else if (held.length < axes) {
                symbol.slider();
            } else {
                symbol.ground(0, 13);
            }
        }

        /**
         * A load on the whole structure is listed in the top left corner.
         *
         * @param lane how many loads have been drawn at the same point
         */
        private void load(Load load, int lane) {
            pen.figure(Optional.of(load));
            boolean imposed = load.kind() == Loaded.MOTION || load.kind() == Loaded.BASE;
            pen.use(imposed ? Colour.GREEN : Colour.VERMILION, load.kind() == Loaded.LINE ? 1.2 : 2);
            int axis = load.direction().axis();
            Xy way = view.direction(axis).times(load.sign());
            int heads = load.direction().isRotation() ? 2 : 1;
            if (load.first() == Drawing.GROUND) {
                Xy middle = new Xy(22, 16 + 26 * lane);
                arrow(middle, way, 11, -11, heads);
                pen.label(load.label(), middle.plus(20, 0), 1, 0);
                return;
            }
            Xy at = at(load.first()).plus(1, at(load.last())).times(0.5);
            int right = (int) -Math.round(way.x());
            int down = (int) -Math.round(way.y());
            if (load.kind() == Loaded.REST) {
                pen.label(load.label(), at.plus(0, 4 + 16 * lane), 0, 1);
            } else if (load.kind() == Loaded.LINE) {
                double length = 22 + 20 * lane;
                Symbols span = Symbols.between(pen, at(load.first()), at(load.last()));
                int gaps = (int) Math.clamp(span.length() / 26, 1, 60);
                IntStream.rangeClosed(0, gaps)
                        .forEach(k -> arrow(span.point(span.length() * k / gaps, 0), way, length, 3, 1));
                pen.line(span.start().plus(-length, way), at(load.last()).plus(-length, way));
                pen.label(load.label(), at.plus(-length - 2, way), right, down);
            } else if (way.length() < 0.1 && heads == 2) {
                new Symbols(pen, at, Symbols.RIGHT, 17)
                        .curvedArrow(load.sign() * (int) Math.signum(view.axes()[2][axis]));
                pen.label(load.label(), at.plus(-12, -16), -1, -1);
            } else {
                arrow(at, way, ARROW + 6, 6, heads);
                if (down == 0) {
                    pen.label(load.label(), at.plus(-12 * way.x(), -ARROW * way.y() - 4), right, -1);
                } else {
                    pen.label(load.label(), at.plus(-ARROW, way).plus(6, 0), 1, 0);
                }
            }
        }

        /** An arrow towards a point, with its tail and its tip at given distances before it. */
        private void arrow(Xy target, Xy way, double tail, double tip, int heads) {
            Symbols.between(pen, target.plus(-tail, way), target.plus(-tip, way))
                    .arrow(heads);
        }

        private void triad() {
            pen.use(Colour.MUTED, 1.2);
            double inset = spatial ? 40 : 14;
            Xy origin = new Xy(inset, pen.size().y() - inset);
            for (int axis = 0; axis < axes; axis++) {
                Xy way = view.direction(axis);
                if (way.length() > 0.1) {
                    arrow(origin, way, 0, -24, 1);
                    pen.label("XYZ".substring(axis, axis + 1), origin.plus(33, way), 0, 0);
                }
            }
        }
    }
}
