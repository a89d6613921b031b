package org.duhamel.ui.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Drawing.Load;
import org.duhamel.mechanics.Drawing.Node;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.model.value.UnitSystem;
import org.duhamel.numerics.Vectors;
import org.duhamel.ui.Palette;

/** Draws a line model as masses, springs and dashpots. Lengths here are in units of the distance between masses. */
final class SchematicPainter implements Painter {
    private static final double HALF_WIDTH = 0.21;
    private static final double LANE = 0.3;
    private static final double HALF_SYMBOL = 0.06;
    /** Pixels between masses, below which labels and then symbols are left out. */
    private static final double LABELLED = 60;

    private static final double DETAILED = 12;

    private final Schematic layout;
    private final List<Load> loads;
    private final Unit massUnit;
    private final double halfHeight;
    private final boolean leftWall;
    private final boolean rightWall;
    private final int above;
    private final int below;
    private final int[] placeOf;

    SchematicPainter(Drawing drawing, UnitSystem units) {
        layout = Schematic.of(drawing);
        loads = drawing.all(Load.class);
        massUnit = units.unit(Dimension.MASS);
        halfHeight = Math.max(0.26, LANE * layout.lanes(Schematic.Way.BETWEEN) / 2 + 0.02);
        leftWall = layout.hasWall(-1);
        rightWall = layout.hasWall(layout.row().size());
        above = layout.lanes(Schematic.Way.ABOVE);
        below = layout.lanes(Schematic.Way.BELOW);
        placeOf = Vectors.positions(
                drawing.points().length / 3,
                layout.row().stream().mapToInt(Node::point).toArray());
    }

    @Override
    public Bounds bounds() {
        return new Bounds(
                new double[] {leftWall ? -1 : isWall(0) ? 0 : -0.4, -halfHeight - LANE * (below + 1), 0},
                new double[] {layout.row().size() - (rightWall ? 0 : 0.6), halfHeight + LANE * (above + 1), 0},
                22,
                190);
    }

    @Override
    public double amplitude() {
        return 0.16;
    }

    /** Whether a place holds a wall: the ground, or a support at an end of the row. */
    private boolean isWall(int place) {
        return place < 0
                || place >= layout.row().size()
                || (place == 0 && !leftWall || place == layout.row().size() - 1 && !rightWall)
                        && !layout.row().get(place).fixed().isEmpty();
    }

    private double halfWidth(int place) {
        return isWall(place) ? 0 : layout.row().get(place).mass() > 0 ? HALF_WIDTH : 0.02;
    }

    @Override
    public void paint(Pen pen, Camera.Lens lens, Pose pose) {
        if (!layout.row().isEmpty()) {
            new Frame(pen, lens, pose).paint();
        }
    }

    /** One picture, in pixels. */
    private final class Frame {
        private final Pen pen;
        private final Pose pose;
        private final double unit;
        private final double origin;
        private final double middle;
        private final double half;
        private final int first;
        private final int last;
        private final boolean labelled;

        Frame(Pen pen, Camera.Lens lens, Pose pose) {
            this.pen = pen;
            this.pose = pose;
            unit = lens.scale();
            origin = lens.project(0, 0, 0)[0];
            middle = lens.project(0, 0, 0)[1];
            half = Math.max(6, halfHeight * unit);
            first = (int) Math.max(0, -origin / unit - 1);
            last = (int) Math.min(layout.row().size() - 1, (lens.size().x - origin) / unit + 2);
            labelled = pose.labels() && unit >= LABELLED;
        }

        private double x(int place) {
            boolean moves =
                    pose.gain() != 0 && place >= 0 && place < layout.row().size();
            return origin
                    + unit
                            * (place
                                    + (moves
                                            ? pose.gain()
                                                    * pose.moved()[
                                                            3
                                                                    * layout.row()
                                                                            .get(place)
                                                                            .point()]
                                            : 0));
        }

        private double face(int place, int side) {
            return x(place) + side * halfWidth(place) * unit;
        }

        void paint() {
            if (unit < DETAILED) {
                outline();
            } else {
                scenery();
                layout.routes().stream()
                        .filter(route -> route.right() >= first && route.left() <= last)
                        .forEach(this::route);
                IntStream.rangeClosed(first, last).forEach(this::node);
            }
            Map<Integer, Integer> stacked = new HashMap<>();
            loads.stream()
                    .filter(pose.loads())
                    .forEach(load -> load(load, stacked.merge(load.first(), 1, Integer::sum) - 1));
        }

        /** Too many masses for symbols: a stroke for each, or for as many as there are pixels. */
        private void outline() {
            pen.figure(Optional.empty());
            pen.use(Palette.INK.colour(), 1);
            pen.line(x(first), middle, x(last), middle);
            pen.use(Palette.BLUE.colour(), Math.max(1, 2 * HALF_WIDTH * unit));
            for (int place = first; place <= last; place += (int) Math.ceil(3 / unit)) {
                pen.figure(Optional.of(layout.row().get(place)));
                pen.line(x(place), middle - half, x(place), middle + half);
            }
        }

        private void scenery() {
            pen.figure(Optional.empty());
            if (leftWall) {
                wall(-1);
            }
            if (rightWall) {
                wall(layout.row().size());
            }
            pen.use(Palette.FAINT.colour(), 1);
            if (below == 0 && last >= first) {
                double floor = middle + half + 0.08 * unit;
                pen.line(
                        origin + unit * (leftWall ? -1 : isWall(0) ? 0 : first - 0.4),
                        floor,
                        origin + unit * (last + (rightWall ? 1 : isWall(last) ? 0 : 0.4)),
                        floor);
            }
            for (int place = first; place <= last && pose.gain() != 0; place++) {
                if (halfWidth(place) == HALF_WIDTH) {
                    pen.shape(
                            Palette.PAPER.colour(),
                            Symbols.box(
                                    origin + unit * (place - HALF_WIDTH),
                                    middle - half,
                                    origin + unit * (place + HALF_WIDTH),
                                    middle + half));
                }
            }
        }

        private void wall(int place) {
            new Symbols(pen, x(place), middle, place <= 0 ? -1 : 1, 0, 0).ground(0, half + 0.08 * unit);
        }

        private void node(int place) {
            Node node = layout.row().get(place);
            pen.figure(Optional.of(node));
            boolean block = halfWidth(place) == HALF_WIDTH;
            if (isWall(place)) {
                wall(place);
            } else {
                if (!node.fixed().isEmpty()) {
                    new Symbols(pen, x(place), middle + half, 0, 1, 0).ground(0, HALF_WIDTH * unit + 3);
                } else if (block && below == 0) {
                    pen.use(Palette.QUIET.colour(), 1);
                    DoubleStream.of(-0.12, 0.12)
                            .forEach(offset -> pen.shape(
                                    Palette.PAPER.colour(),
                                    Symbols.circle(
                                            x(place) + offset * unit, middle + half + 0.04 * unit, 0.04 * unit)));
                }
                pen.use((block ? Palette.BLUE : Palette.INK).colour(), 1.5);
                pen.shape(
                        block ? Palette.BLUE.tint(0.2) : Palette.INK.colour(),
                        Symbols.box(face(place, -1), middle - half, face(place, 1), middle + half));
            }
            if (labelled) {
                boolean fits = block && node.name().length() * 7.5 < 2 * HALF_WIDTH * unit;
                pen.use(Palette.INK.colour(), 1);
                pen.label(
                        node.name(),
                        x(place),
                        fits ? middle : middle - half - (block ? 2 : 0.08 * unit + 2),
                        0,
                        fits ? 0 : -1);
                pen.use(Palette.QUIET.colour(), 1);
                String mass = block && pose.gain() == 0 && below == 0 ? massUnit.format(node.mass()) : "";
                pen.label(mass.length() * 6.5 < unit ? mass : "", x(place), middle + half + 0.1 * unit, 0, 1);
            }
        }

        private void route(Schematic.Route route) {
            pen.figure(Optional.of(route.connector()));
            double from = face(route.left(), 1);
            double to = face(route.right(), -1);
            double rest = unit * (route.right() - route.left() - halfWidth(route.left()) - halfWidth(route.right()));
            double y = middle + LANE * unit * (route.lane() - (route.lanes() - 1) / 2.0);
            pen.use(Palette.INK.colour(), 1.5);
            if (route.way() == Schematic.Way.ABOVE) {
                y = middle - half - LANE * unit * (route.lane() + 1);
                pen.line(from, middle - half, from, y);
                pen.line(to, middle - half, to, y);
            } else if (route.way() == Schematic.Way.BELOW) {
                y = middle + half + LANE * unit * (route.lane() + 0.7);
                rest = 0.62 * unit;
                from = origin + unit * route.left() - rest;
                to = x(route.left());
                pen.line(to, middle + half, to, y);
                new Symbols(pen, from, y, -1, 0, 0).ground(0, 0.1 * unit);
            }
            Symbols.between(pen, from, y, to, y).connector(route.connector().joining(), HALF_SYMBOL * unit, rest);
            if (labelled) {
                int side = route.way() == Schematic.Way.ABOVE
                                || route.way() == Schematic.Way.BETWEEN
                                        && (route.lane() == 0 || route.lane() < route.lanes() - 1)
                        ? -1
                        : 1;
                pen.use(Palette.QUIET.colour(), 1);
                pen.label(
                        route.connector().name().length() * 7 < rest
                                ? route.connector().name()
                                : "",
                        (from + to) / 2,
                        y + side * (HALF_SYMBOL * unit + 2),
                        0,
                        side);
            }
        }

        /** @param lane how many loads have been drawn at the same point */
        private void load(Load load, int lane) {
            pen.figure(Optional.of(load));
            pen.use(
                    (load.kind() == Drawing.Loaded.FORCE || load.kind() == Drawing.Loaded.WEIGHT
                                    ? Palette.VERMILION
                                    : Palette.GREEN)
                            .colour(),
                    2);
            double length = Math.clamp(0.4 * unit, 10, 44);
            if (load.first() == Drawing.GROUND) {
                double x = Math.max(8, origin + unit * bounds().low()[0]);
                double y = middle + half + LANE * unit * below + 0.1 * unit + 34 + 22 * lane;
                Symbols.between(pen, x + (load.sign() < 0 ? length : 0), y, x + (load.sign() < 0 ? 0 : length), y)
                        .arrow(1);
                pen.label(load.label(), x + length + 6, y, 1, 0);
            } else if (placeOf[load.first()] >= first && placeOf[load.first()] <= last && unit >= DETAILED) {
                double x = x(placeOf[load.first()]);
                double y = middle - half - LANE * unit * above - 26 - 32 * lane;
                Symbols.between(pen, x - load.sign() * length / 2, y, x + load.sign() * length / 2, y)
                        .arrow(1);
                pen.label(load.label(), x, y - 4, 0, -1);
            }
        }
    }
}
