package org.duhamel.ui.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Drawing.Connector;
import org.duhamel.mechanics.Drawing.Load;
import org.duhamel.mechanics.Drawing.Member;
import org.duhamel.mechanics.Drawing.Node;
import org.duhamel.mechanics.Space;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Palette;

/** Draws a plane or space structure. */
final class FramePainter implements Painter {
    /** With more members and connectors than this, they are wires, and symbols and labels are left out. */
    private static final int CROWD = 600;

    private static final int MOST_LABELLED = 80;
    private static final int MOST_LABELLED_MOVING = 10;
    private static final int MOST_LOADS = 400;
    private static final double ARROW = 38;
    /**
     * The length in pixels that is left of a connector with none of its own, when the largest displacement squeezes it.
     */
    private static final double STUB = 22;

    private final Drawing drawing;
    private final List<Node> nodes;
    private final List<Member> members;
    private final List<Connector> connectors;
    private final List<Load> loads;
    private final Bounds bounds;
    private final double size;
    private final double heaviest;
    private final boolean crowded;
    /** For each support, the sum of the directions in which members leave it. */
    private final Map<Node, double[]> leaving = new IdentityHashMap<>();

    FramePainter(Drawing drawing) {
        this.drawing = drawing;
        nodes = drawing.all(Node.class);
        members = drawing.all(Member.class);
        connectors = drawing.all(Connector.class);
        loads = drawing.all(Load.class);
        crowded = members.size() + connectors.size() > CROWD;
        heaviest = nodes.stream().mapToDouble(Node::mass).max().orElse(0);
        double[] points = drawing.points();
        List<DoubleSummaryStatistics> ranges = IntStream.range(0, 3)
                .mapToObj(axis -> points.length == 0
                        ? DoubleStream.of(0).summaryStatistics()
                        : IntStream.range(0, points.length / 3)
                                .mapToDouble(point -> points[3 * point + axis])
                                .summaryStatistics())
                .toList();
        double longest = ranges.stream()
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        size = longest > 0 ? longest : 1;
        IntToDoubleFunction room =
                axis -> axis < drawing.space().axes() ? (drawing.space() == Space.SPACE ? 0.3 : 0.7) * amplitude() : 0;
        bounds = new Bounds(
                Vectors.of(3, axis -> ranges.get(axis).getMin() - room.applyAsDouble(axis)),
                Vectors.of(3, axis -> ranges.get(axis).getMax() + room.applyAsDouble(axis)),
                crowded ? 6 : drawing.space() == Space.SPACE ? 20 : 40,
                longest > 0 ? Double.MAX_VALUE : 300);
        nodes.stream()
                .filter(node -> !crowded && !node.fixed().isEmpty())
                .forEach(node -> leaving.put(node, leaving(node)));
    }

    private double[] point(int point) {
        return Arrays.copyOfRange(drawing.points(), 3 * point, 3 * point + 3);
    }

    private double[] arm(int from, int to) {
        return Vectors.of(3, axis -> drawing.points()[3 * to + axis] - drawing.points()[3 * from + axis]);
    }

    private double[] leaving(Node node) {
        double[] sum = new double[3];
        for (Member member : members) {
            double[] along = arm(member.first(), member.last());
            int sense = Vectors.norm(arm(node.point(), member.first())) < 1e-9 * size
                    ? 1
                    : Vectors.norm(arm(node.point(), member.last())) < 1e-9 * size ? -1 : 0;
            Vectors.addTo(sum, sense / Vectors.norm(along), along);
        }
        return sum;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double amplitude() {
        return 0.09 * size;
    }

    @Override
    public void paint(Pen pen, Camera.Lens lens, Pose pose) {
        double[] rest = lens.project(drawing.points());
        double[] at = pose.gain() == 0 ? rest : lens.project(drawing.points(), pose.moved(), pose.gain());
        boolean labelled = pose.labels() && nodes.size() <= (at == rest ? MOST_LABELLED : MOST_LABELLED_MOVING);
        Optional<DiagramPainter> diagram = pose.diagram().map(forces -> new DiagramPainter(forces, drawing, size));
        pen.figure(Optional.empty());
        if (crowded) {
            wires(pen, at, diagram.isPresent() ? Palette.QUIET : Palette.BLUE);
            diagram.ifPresent(forces -> forces.wires(pen, lens));
            pen.endWires();
        } else {
            diagram.ifPresent(forces -> forces.fill(pen, lens));
            pen.use(Palette.FAINT.colour(), 1);
            members.stream()
                    .filter(_ -> at != rest)
                    .forEach(member -> pen.line(
                            x(rest, member.first()),
                            y(rest, member.first()),
                            x(rest, member.last()),
                            y(rest, member.last())));
            members.forEach(member -> member(pen, member, at, diagram.isPresent() ? Palette.INK : Palette.BLUE));
            connectors.forEach(connector -> connector(pen, lens, connector, rest, at));
        }
        nodes.stream().filter(_ -> !crowded).forEach(node -> node(pen, lens, node, at));
        Map<Integer, Integer> stacked = new HashMap<>();
        loads.stream()
                .filter(pose.loads())
                .limit(MOST_LOADS)
                .forEach(load -> load(pen, lens, load, at, stacked.merge(load.first(), 1, Integer::sum) - 1));
        pen.figure(Optional.empty());
        diagram.filter(_ -> pose.labels()).ifPresent(forces -> forces.label(pen, lens));
        if (labelled && diagram.isEmpty()) {
            pen.use(Palette.INK.colour(), 1);
            nodes.forEach(node -> pen.label(node.name(), x(at, node.point()) + 9, y(at, node.point()) - 5, 1, -1));
        }
        triad(pen, lens);
    }

    private static double x(double[] screen, int point) {
        return screen[3 * point];
    }

    private static double y(double[] screen, int point) {
        return screen[3 * point + 1];
    }

    private void wires(Pen pen, double[] at, Palette colour) {
        pen.use(colour.colour(), 1);
        for (Member member : members) {
            pen.figure(Optional.of(member));
            for (int point = member.first(); point < member.last(); point++) {
                pen.wire(at, point, point + 1);
            }
        }
        pen.use(Palette.QUIET.colour(), 1);
        for (Connector connector : connectors) {
            if (Math.min(connector.from(), connector.to()) >= 0 && connector.joining() != Drawing.Joining.TIE) {
                pen.figure(Optional.of(connector));
                pen.wire(at, connector.from(), connector.to());
            }
        }
        pen.use(Palette.INK.colour(), 1);
        for (Node node : nodes) {
            if (!node.fixed().isEmpty()) {
                double x = x(at, node.point());
                double y = y(at, node.point());
                double near = at[3 * node.point() + 2];
                double[] foot = {x, y, near, x - 3, y + 5, near, x + 3, y + 5, near};
                pen.figure(Optional.of(node));
                IntStream.range(0, 3).forEach(side -> pen.wire(foot, side, (side + 1) % 3));
            }
        }
    }

    private void member(Pen pen, Member member, double[] at, Palette colour) {
        pen.figure(Optional.of(member));
        double near = drawing.space() == Space.SPACE
                ? Math.clamp((at[3 * member.first() + 2] + at[3 * member.last() + 2]) / 2, 0, 1)
                : 1;
        pen.use(
                colour.tint(0.55 + 0.45 * near),
                (member.truss() || members.size() > MOST_LABELLED ? 1.6 : 2.6) * (0.7 + 0.3 * near));
        pen.line(Vectors.of(2 * member.count(), i -> at[3 * (member.first() + i / 2) + i % 2]));
        pen.use(colour.colour(), 1.3);
        if (member.hingedStart() && !member.truss()) {
            hinge(pen, at, member.first(), member.first() + 1);
        }
        if (member.hingedEnd() && !member.truss()) {
            hinge(pen, at, member.last(), member.last() - 1);
        }
    }

    private static void hinge(Pen pen, double[] at, int end, int next) {
        Symbols along = Symbols.between(pen, x(at, end), y(at, end), x(at, next), y(at, next));
        pen.shape(
                Palette.PAPER.colour(), Symbols.circle(along.x() + 13 * along.dx(), along.y() + 13 * along.dy(), 3.5));
    }

    /**
     * An end at the ground, or at the same point as the other, is drawn a little way off along the direction of action.
     */
    private void connector(Pen pen, Camera.Lens lens, Connector connector, double[] rest, double[] at) {
        pen.figure(Optional.of(connector));
        int held = connector.to() == Drawing.GROUND ? connector.from() : connector.to();
        int other = connector.to() == Drawing.GROUND ? Drawing.GROUND : connector.from();
        double apart = other == Drawing.GROUND
                ? 0
                : Math.hypot(x(rest, held) - x(rest, other), y(rest, held) - y(rest, other));
        if (other != Drawing.GROUND
                && (Vectors.norm(arm(held, other)) > 1e-9 * size
                        || connector.direction().isEmpty())) {
            Symbols.between(pen, x(at, other), y(at, other), x(at, held), y(at, held))
                    .connector(connector.joining(), Math.min(6, apart / 6), apart);
            return;
        }
        Direction direction = connector.direction().orElse(Direction.UX);
        if (direction.isRotation()) {
            pen.use(Palette.INK.colour(), 1.3);
            new Symbols(pen, x(at, held), y(at, held), 0, 1, connector.joining() == Drawing.Joining.SPRING ? 14 : 8)
                    .spiral();
            return;
        }
        double[] way = lens.direction(direction.axis());
        // The stub points away from the middle of the structure, but one along the vertical always stands on the
        // ground.
        double length = STUB + Math.clamp(amplitude() * lens.scale(), STUB, 3 * STUB);
        double sense = direction.axis() < drawing.space().axes() - 1
                        && point(held)[direction.axis()] > lens.centre()[direction.axis()]
                ? length
                : -length;
        double shift = connector.joining() == Drawing.Joining.DASHPOT ? 15 : 0;
        double[] foot = other == Drawing.GROUND ? rest : at;
        int base = other == Drawing.GROUND ? held : other;
        Symbols stub = Symbols.between(
                pen,
                x(foot, base) + sense * way[0] - shift * way[1],
                y(foot, base) + sense * way[1] + shift * way[0],
                x(at, held) - shift * way[1],
                y(at, held) + shift * way[0]);
        stub.connector(connector.joining(), 5, length * Math.hypot(way[0], way[1]));
        pen.line(x(at, held), y(at, held), x(at, held) - shift * way[1], y(at, held) + shift * way[0]);
        if (other == Drawing.GROUND) {
            new Symbols(pen, stub.x(), stub.y(), -stub.dx(), -stub.dy(), 0).ground(0, 9);
        }
    }

    private void node(Pen pen, Camera.Lens lens, Node node, double[] at) {
        pen.figure(Optional.of(node));
        double x = x(at, node.point());
        double y = y(at, node.point());
        if (!node.fixed().isEmpty()) {
            support(pen, lens, node, x, y);
        }
        boolean few = nodes.size() <= MOST_LABELLED;
        pen.use((node.mass() > 0 ? Palette.BLUE : Palette.INK).colour(), 1.2);
        pen.shape(
                node.mass() > 0 ? Palette.BLUE.tint(0.45) : Palette.INK.colour(),
                Symbols.circle(
                        x,
                        y,
                        (few ? 1 : 0.5)
                                * (node.mass() > 0
                                        ? 3
                                                + (drawing.space() == Space.SPACE ? 2 : 5)
                                                        * Math.cbrt(node.mass() / heaviest)
                                        : 1.8)));
    }

    /** A clamp faces its members. A pin stands upright, and a roller across the direction that it holds. */
    private void support(Pen pen, Camera.Lens lens, Node node, double x, double y) {
        int axes = drawing.space().axes();
        int[] held = Vectors.indices(axes, axis -> node.fixed().contains(Direction.translation(axis)));
        boolean clamped = drawing.space().directions().stream()
                .filter(Direction::isRotation)
                .allMatch(node.fixed()::contains);
        double[] away = leaving.get(node);
        int axis = held.length == axes && clamped && Vectors.maxAbs(away) > 2 * Math.abs(away[axes - 1])
                ? Vectors.indexOfLargest(away)
                : held.length == 0 ? axes - 1 : held[held.length - 1];
        double[] way = lens.direction(axis);
        double sense = away[axis] < -0.5 && (clamped || axis < axes - 1) ? 1 : -1;
        Symbols symbol = Math.hypot(way[0], way[1]) < 0.1
                ? new Symbols(pen, x, y, 0, 1, 0)
                : Symbols.between(pen, x, y, x + sense * way[0], y + sense * way[1]);
        if (held.length == 0) {
            pen.use(Palette.INK.colour(), 1.3);
            pen.shape(Palette.PAPER.colour(), Symbols.box(x - 5, y - 5, x + 5, y + 5));
        } else if (!clamped) {
            symbol.bearing(held.length < axes);
        } else if (held.length < axes) {
            symbol.slider();
        } else {
            symbol.ground(0, 13);
        }
    }

    /**
     * @param lane how many loads have been drawn at the same point. Those on the whole structure are listed in a
     * corner.
     */
    private void load(Pen pen, Camera.Lens lens, Load load, double[] at, int lane) {
        pen.figure(Optional.of(load));
        boolean imposed = load.kind() == Drawing.Loaded.MOTION || load.kind() == Drawing.Loaded.BASE;
        pen.use((imposed ? Palette.GREEN : Palette.VERMILION).colour(), load.kind() == Drawing.Loaded.LINE ? 1.2 : 2);
        double[] way =
                Vectors.scaled(load.sign(), lens.direction(load.direction().axis()));
        int heads = load.direction().isRotation() ? 2 : 1;
        if (load.first() == Drawing.GROUND) {
            double y = 16 + 26 * lane;
            Symbols.between(pen, 22 - 11 * way[0], y - 11 * way[1], 22 + 11 * way[0], y + 11 * way[1])
                    .arrow(heads);
            pen.label(load.label(), 42, y, 1, 0);
            return;
        }
        double x = (x(at, load.first()) + x(at, load.last())) / 2;
        double y = (y(at, load.first()) + y(at, load.last())) / 2;
        int right = (int) -Math.round(way[0]);
        int down = (int) -Math.round(way[1]);
        if (load.kind() == Drawing.Loaded.REST) {
            pen.label(load.label(), x, y + 4 + 16 * lane, 0, 1);
        } else if (load.kind() == Drawing.Loaded.LINE) {
            double length = 22 + 20 * lane;
            Symbols span = Symbols.between(
                    pen, x(at, load.first()), y(at, load.first()), x(at, load.last()), y(at, load.last()));
            int gaps = (int) Math.clamp(span.length() / 26, 1, 60);
            for (int k = 0; k <= gaps; k++) {
                double tipX = span.x() + span.dx() * span.length() * k / gaps;
                double tipY = span.y() + span.dy() * span.length() * k / gaps;
                Symbols.between(
                                pen,
                                tipX - length * way[0],
                                tipY - length * way[1],
                                tipX - 3 * way[0],
                                tipY - 3 * way[1])
                        .arrow(1);
            }
            pen.line(
                    span.x() - length * way[0],
                    span.y() - length * way[1],
                    x(at, load.last()) - length * way[0],
                    y(at, load.last()) - length * way[1]);
            pen.label(load.label(), x - (length + 2) * way[0], y - (length + 2) * way[1], right, down);
        } else if (Math.hypot(way[0], way[1]) < 0.1 && heads == 2) {
            new Symbols(pen, x, y, 1, 0, 17)
                    .turn(load.sign()
                            * (int) Math.signum(lens.axes()[2][load.direction().axis()]));
            pen.label(load.label(), x - 12, y - 16, -1, -1);
        } else {
            Symbols.between(pen, x - (ARROW + 6) * way[0], y - (ARROW + 6) * way[1], x - 6 * way[0], y - 6 * way[1])
                    .arrow(heads);
            if (down == 0) {
                pen.label(load.label(), x - 12 * way[0], y - ARROW * way[1] - 4, right, -1);
            } else {
                pen.label(load.label(), x - ARROW * way[0] + 6, y - ARROW * way[1], 1, 0);
            }
        }
    }

    private void triad(Pen pen, Camera.Lens lens) {
        pen.use(Palette.QUIET.colour(), 1.2);
        double x = drawing.space() == Space.SPACE ? 40 : 14;
        double y = lens.size().y - x;
        for (int axis = 0; axis < drawing.space().axes(); axis++) {
            double[] way = lens.direction(axis);
            if (Math.hypot(way[0], way[1]) > 0.1) {
                Symbols.between(pen, x, y, x + 24 * way[0], y + 24 * way[1]).arrow(1);
                pen.label("XYZ".substring(axis, axis + 1), x + 33 * way[0], y + 33 * way[1], 0, 0);
            }
        }
    }
}
