package org.duhamel.io.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.mechanics.Drawing;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** Draws a structure at rest: a plane or space model to scale, and a line model as a row of masses. */
final class StructureSheet {
    private static final int MOST_NAMED = 40;
    private static final int MOST_IN_ROW = 12;
    private static final int MOST_LANES = 12;
    private static final int LANE = 30;
    private static final Mark.Pen THIN = new Mark.Pen(Mark.INK, 1);
    private static final int MASS = Mark.SERIES.getFirst();

    private final Picture picture;

    private StructureSheet(String title, int height) {
        picture = new Picture(title, height);
    }

    private void label(String text, double x, double y, double width, Mark.Align align) {
        picture.add(new Mark.Label(Mark.Label.fit(text, 10, width), x, y, 10, align, Mark.INK));
    }

    static Picture toScale(Drawing structure) {
        StructureSheet sheet = new StructureSheet("Structure", 400);
        Camera camera = new Camera(
                structure.space().axes(),
                List.of(structure.points()),
                new double[] {Picture.WIDTH / 2.0, 200},
                Picture.WIDTH - 160,
                280);
        double[] flat = camera.project(structure.points());
        IntFunction<double[]> at = point -> Arrays.copyOfRange(flat, 2 * point, 2 * point + 2);
        List<Drawing.Node> nodes = structure.all(Drawing.Node.class);
        List<Drawing.Member> members = structure.all(Drawing.Member.class);
        boolean named = nodes.size() <= MOST_NAMED;
        sheet.picture.add(new Mark.Lines(
                members.stream()
                        .map(member -> new double[] {
                            flat[2 * member.first()],
                            flat[2 * member.first() + 1],
                            flat[2 * member.last()],
                            flat[2 * member.last() + 1]
                        })
                        .toList(),
                new Mark.Pen(Mark.INK, members.size() > 500 ? 0.4 : named ? 2 : 1)));
        for (Drawing.Connector connector : structure.all(Drawing.Connector.class)) {
            double[] node = at.apply(Math.max(connector.from(), connector.to()));
            boolean grounded = Math.min(connector.from(), connector.to()) == Drawing.GROUND;
            boolean upright = connector
                    .direction()
                    .filter(way ->
                            way.isRotation() || way.axis() == structure.space().axes() - 1)
                    .isPresent();
            double side = connector.joining() == Drawing.Joining.DASHPOT ? 1 : -1;
            double[] other = grounded
                    ? new double[] {node[0] + (upright ? 5 * side : 44 * side), node[1] + (upright ? 44 : 0)}
                    : at.apply(Math.min(connector.from(), connector.to()));
            sheet.connect(connector.joining(), other, node, grounded);
        }
        camera.supports(
                nodes.stream()
                        .filter(node -> !node.fixed().isEmpty())
                        .map(node -> Arrays.copyOfRange(structure.points(), 3 * node.point(), 3 * node.point() + 3))
                        .toList(),
                sheet.picture);
        if (nodes.size() <= 500) {
            for (Drawing.Node node : nodes) {
                double[] place = at.apply(node.point());
                sheet.picture.add(new Mark.Dots(
                        node.mass() > 0 ? MASS : Mark.INK, (node.mass() > 0 ? 5 : 2.5) * (named ? 1 : 0.6), place));
                if (named) {
                    sheet.label(node.name(), place[0] + 6, place[1] - 7, 80, Mark.Align.START);
                }
            }
        }
        camera.compass(sheet.picture);
        return sheet.picture;
    }

    /** Connectors between neighbours stand between them, and the others each take a lane below. */
    static Picture schematic(Drawing structure) {
        List<Drawing.Node> all = structure.all(Drawing.Node.class);
        List<Drawing.Node> nodes = all.subList(0, Math.min(all.size(), MOST_IN_ROW));
        Map<Integer, Integer> places = new HashMap<>(Map.of(Drawing.GROUND, -1));
        nodes.forEach(node -> places.put(node.point(), places.size() - 1));
        Map<Integer, List<Drawing.Connector>> between = new TreeMap<>();
        List<Drawing.Connector> others = new ArrayList<>();
        Stream<Drawing.Connector> bars = structure.all(Drawing.Member.class).stream()
                .flatMap(member -> joining(member, structure, nodes).stream());
        Stream.concat(structure.all(Drawing.Connector.class).stream(), bars)
                .filter(link -> places.containsKey(link.from()) && places.containsKey(link.to()))
                .forEach(link -> {
                    int from = places.get(link.from());
                    int to = places.get(link.to());
                    (Math.abs(from - to) == 1
                                    ? between.computeIfAbsent(Math.max(from, to), _ -> new ArrayList<>())
                                    : others)
                            .add(link);
                });
        int stack =
                Math.clamp(between.values().stream().mapToInt(List::size).max().orElse(1), 1, MOST_LANES);
        int lanes = Math.min(others.size(), MOST_LANES);
        boolean whole = nodes.size() == all.size()
                && lanes == others.size()
                && between.values().stream().allMatch(links -> links.size() <= MOST_LANES);
        double top = Picture.HEADING + 26;
        double bottom = top + LANE * stack + 10;
        StructureSheet sheet = new StructureSheet(
                whole
                        ? "Structure (schematic)"
                        : "Structure (schematic of a part; it has " + Wording.count(all.size(), "node") + ")",
                (int) bottom + LANE * lanes + 26);
        int lead = between.containsKey(0) ? 1 : 0;
        double pitch = Math.min(130, (Picture.WIDTH - 60.0) / (nodes.size() + lead));
        IntToDoubleFunction x = place -> Picture.WIDTH / 2.0 + pitch * (place - (nodes.size() - 1 - lead) / 2.0);
        double half = 0.13 * pitch;
        between.forEach((right, links) -> IntStream.range(0, Math.min(stack, links.size()))
                .forEach(k -> {
                    double y = top + 10 + (bottom - top - 10) * (k + 0.5) / Math.min(stack, links.size());
                    sheet.connect(
                            links.get(k),
                            x.applyAsDouble(right - 1) + half,
                            x.applyAsDouble(right) - half,
                            y,
                            right == 0);
                }));
        for (int k = 0; k < lanes; k++) {
            Drawing.Connector link = others.get(k);
            int left = Math.min(places.get(link.from()), places.get(link.to()));
            double y = bottom + LANE * (k + 1);
            double to = x.applyAsDouble(Math.max(places.get(link.from()), places.get(link.to())));
            double from = left < 0 ? to - 0.7 * pitch : x.applyAsDouble(left);
            (left < 0 ? DoubleStream.of(to) : DoubleStream.of(from, to))
                    .forEach(end -> sheet.picture.add(new Mark.Lines(THIN, end, bottom, end, y)));
            sheet.connect(link, from, to, y, left < 0);
        }
        for (int k = 0; k < nodes.size(); k++) {
            Drawing.Node node = nodes.get(k);
            double left = x.applyAsDouble(k) - half;
            double right = left + 2 * half;
            sheet.picture.add(new Mark.Area(
                    !node.fixed().isEmpty() ? Mark.INK : node.mass() > 0 ? MASS : Mark.FAINT,
                    left,
                    top,
                    right,
                    top,
                    right,
                    bottom,
                    left,
                    bottom));
            sheet.label(
                    node.name() + (node.fixed().isEmpty() ? "" : " fixed"),
                    left + half,
                    top - 7,
                    1.2 * pitch,
                    Mark.Align.MIDDLE);
        }
        return sheet.picture;
    }

    /** A member of a line model, as a bar between the nodes at its ends. */
    private static Optional<Drawing.Connector> joining(
            Drawing.Member member, Drawing structure, List<Drawing.Node> nodes) {
        double[] points = structure.points();
        double near = 1e-9 * Math.abs(points[3 * member.last()] - points[3 * member.first()]);
        IntFunction<Optional<Integer>> node = end -> nodes.stream()
                .map(Drawing.Node::point)
                .filter(point -> Math.abs(points[3 * point] - points[3 * end]) <= near)
                .findFirst();
        return node.apply(member.first())
                .flatMap(from -> node.apply(member.last())
                        .map(to -> new Drawing.Connector(
                                member.name(), member.place(), Drawing.Joining.LINK, from, to, Optional.empty())));
    }

    private void connect(Drawing.Connector link, double from, double to, double y, boolean grounded) {
        connect(link.joining(), new double[] {from, y}, new double[] {to, y}, grounded);
        label(link.name(), (from + to) / 2, y - 9, to - from, Mark.Align.MIDDLE);
    }

    /** Draws the symbol of a connector, with a wall at its start if that is the ground. */
    private void connect(Drawing.Joining joining, double[] from, double[] to, boolean grounded) {
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        if (length < 1) {
            return;
        }
        double end = length / 2;
        double w = Math.min(length / 4, 16);
        // Each line is given along the connector from its middle, and across it.
        List<double[]> lines = new ArrayList<>(
                switch (joining) {
                    case SPRING ->
                        List.<double[]>of(new double[] {
                            -end, 0, -w, 0, -0.75 * w, -5, -0.25 * w, 5, 0.25 * w, -5, 0.75 * w, 5, w, 0, end, 0
                        });
                    case DASHPOT ->
                        List.of(
                                new double[] {-end, 0, -w / 2, 0},
                                new double[] {w / 2, -5, -w / 2, -5, -w / 2, 5, w / 2, 5},
                                new double[] {0, -3, 0, 3},
                                new double[] {0, 0, end, 0});
                    default -> List.<double[]>of(new double[] {-end, 0, end, 0});
                });
        if (grounded) {
            lines.add(new double[] {-end, -9, -end, 9});
            IntStream.rangeClosed(-1, 1).forEach(k -> lines.add(new double[] {-end, 6 * k - 2, -end - 5, 6 * k + 3}));
        }
        double cos = (to[0] - from[0]) / length;
        double sin = (to[1] - from[1]) / length;
        Mark.Pen pen = switch (joining) {
            case LINK -> new Mark.Pen(Mark.MUTED, 3);
            case TIE, MATRIX -> new Mark.Pen(Mark.MUTED, 1, 3);
            default -> THIN;
        };
        picture.add(new Mark.Lines(
                lines.stream()
                        .map(line -> Vectors.of(
                                line.length,
                                i -> i % 2 == 0
                                        ? from[0] + (end + line[i]) * cos - line[i + 1] * sin
                                        : from[1] + (end + line[i - 1]) * sin + line[i] * cos))
                        .toList(),
                pen));
    }
}
