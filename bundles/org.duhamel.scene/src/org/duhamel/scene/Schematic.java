package org.duhamel.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Drawing.Connector;
import org.duhamel.mechanics.Drawing.Node;
import org.duhamel.numerics.Vectors;

/**
 * The layout of a line model as a row of masses, one unit apart. A connector between neighbours lies in the gap between
 * them, one between others passes above the row, and one from the ground to an inner mass hangs below it.
 *
 * @param row the nodes from left to right
 * @param placeOf for each point of a node, its place in the row
 */
record Schematic(List<Node> row, int[] placeOf, List<Route> routes) {
    /** Where a connector runs. */
    enum Way {
        BETWEEN,
        ABOVE,
        BELOW
    }

    /**
     * @param left a place in the row; −1 and the row's length stand for walls at its ends
     * @param lane counts the connectors that would otherwise overlap, from 0
     * @param lanes how many share the same two ends
     */
    record Route(Connector connector, Way way, int left, int right, int lane, int lanes) {}

    static Schematic of(Drawing drawing) {
        List<Connector> connectors = connectors(drawing);
        List<Node> row = order(drawing, connectors);
        int[] placeOf = Vectors.positions(
                drawing.points().length / 3, row.stream().mapToInt(Node::point).toArray());
        Map<List<Integer>, List<Connector>> bundles = new TreeMap<>(
                Comparator.comparing((List<Integer> ends) -> ends.getFirst()).thenComparing(List::getLast));
        for (Connector connector : connectors) {
            int one = placeOf[Math.max(connector.from(), connector.to())];
            int end = Math.min(connector.from(), connector.to());
            int other = end != Drawing.GROUND ? placeOf[end] : one == 0 ? -1 : one == row.size() - 1 ? row.size() : one;
            bundles.computeIfAbsent(List.of(Math.min(one, other), Math.max(one, other)), _ -> new ArrayList<>())
                    .add(connector);
        }
        List<Route> routes = new ArrayList<>();
        List<Integer> takenUpTo = new ArrayList<>();
        bundles.forEach((ends, bundle) -> {
            int left = ends.getFirst();
            int right = ends.getLast();
            Way way = right == left ? Way.BELOW : right == left + 1 ? Way.BETWEEN : Way.ABOVE;
            for (int k = 0; k < bundle.size(); k++) {
                int lane = way == Way.ABOVE ? freeLane(takenUpTo, left, right) : k;
                routes.add(new Route(bundle.get(k), way, left, right, lane, bundle.size()));
            }
        });
        return new Schematic(row, placeOf, routes);
    }

    /** A member counts as a link between the nodes at its ends. */
    private static List<Connector> connectors(Drawing drawing) {
        List<Connector> all = new ArrayList<>(drawing.all(Connector.class));
        double[] x = drawing.points();
        NavigableMap<Double, Integer> nodes = new TreeMap<>();
        drawing.all(Node.class).forEach(node -> nodes.putIfAbsent(x[3 * node.point()], node.point()));
        for (Drawing.Member bar : drawing.all(Drawing.Member.class)) {
            double middle = (x[3 * bar.first()] + x[3 * bar.last()]) / 2;
            double reach = 0.500001 * Math.abs(x[3 * bar.last()] - x[3 * bar.first()]);
            int left = nodes.ceilingEntry(middle - reach).getValue();
            int right = nodes.floorEntry(middle + reach).getValue();
            all.add(new Connector(bar.name(), bar.place(), Drawing.Joining.LINK, left, right, Optional.empty()));
        }
        return all;
    }

    private static int freeLane(List<Integer> takenUpTo, int left, int right) {
        for (int lane = 0; lane < takenUpTo.size(); lane++) {
            if (takenUpTo.get(lane) <= left) {
                takenUpTo.set(lane, right);
                return lane;
            }
        }
        takenUpTo.add(right);
        return takenUpTo.size() - 1;
    }

    /** By position where the nodes have one. Otherwise along the connectors, from a support or the ground. */
    private static List<Node> order(Drawing drawing, List<Connector> connectors) {
        List<Node> nodes = drawing.all(Node.class);
        ToDoubleFunction<Node> position = node -> drawing.points()[3 * node.point()];
        if (nodes.stream().mapToDouble(position).distinct().count() == nodes.size()) {
            return nodes.stream().sorted(Comparator.comparingDouble(position)).toList();
        }
        Map<Integer, Node> unplaced = new HashMap<>();
        Map<Integer, NavigableSet<Integer>> neighbours = new HashMap<>(Map.of(Drawing.GROUND, new TreeSet<>()));
        for (Node node : nodes) {
            unplaced.put(node.point(), node);
            neighbours.put(node.point(), new TreeSet<>());
        }
        for (Connector connector : connectors) {
            neighbours.get(connector.from()).add(connector.to());
            neighbours.get(connector.to()).add(connector.from());
        }
        Set<Integer> grounded = neighbours.get(Drawing.GROUND);
        Deque<Integer> waiting = nodes.stream()
                .sorted(Comparator.comparing((Node node) -> node.fixed().isEmpty())
                        .thenComparing(node -> !grounded.contains(node.point())))
                .map(Node::point)
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<Node> row = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Node next = unplaced.remove(waiting.pop());
            if (next != null) {
                row.add(next);
                neighbours.get(next.point()).reversed().forEach(waiting::push);
            }
        }
        return row;
    }

    /** How many lanes of a way there are. */
    int lanes(Way way) {
        return routes.stream()
                .filter(route -> route.way == way)
                .mapToInt(route -> route.lane + 1)
                .max()
                .orElse(0);
    }

    boolean hasWall(int place) {
        return routes.stream().anyMatch(route -> route.left == place || route.right == place);
    }
}
