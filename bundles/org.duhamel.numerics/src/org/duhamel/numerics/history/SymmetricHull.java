package org.duhamel.numerics.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.numerics.Lists;

/**
 * The convex hull of points in a plane and of their opposites. How far it reaches in a direction is the largest size of
 * any point's component along that direction.
 */
public final class SymmetricHull {
    /** The directions whose farthest points make the core. */
    private static final int CORE_DIRECTIONS = 12;

    private static final int LEAST_WAITING = 128;

    /** The corners, anticlockwise, and after them the points that have come since. */
    private List<Point> points = new ArrayList<>();

    private int corners;
    private double radius;

    /** The edges of a polygon within the hull, which tells quickly that a point adds nothing; and its inradius. */
    private List<Edge> core = List.of();

    private double inner;

    private record Point(double x, double y) {
        double along(double angleCos, double angleSin) {
            return x * angleCos + y * angleSin;
        }
    }

    /** A line, by its outward unit normal and its distance from the origin. */
    private record Edge(double x, double y, double distance) {
        static Edge of(Point from, Point to) {
            double length = Math.hypot(to.x - from.x, to.y - from.y);
            double x = (to.y - from.y) / length;
            double y = (from.x - to.x) / length;
            return new Edge(x, y, Math.max(0, from.along(x, y)));
        }
    }

    SymmetricHull() {}

    /** The farthest reach in any direction. */
    public double greatest() {
        return radius;
    }

    /** The shortest reach in any direction, which is that across some edge. */
    public double least() {
        return edges(points).stream().mapToDouble(Edge::distance).min().orElse(0);
    }

    /** The reach in so many directions, evenly spaced over half a turn from the x axis. */
    public double[] reaches(int directions) {
        double[] reaches = new double[directions];
        // The farthest corner moves round the hull as the direction turns.
        int corner = points.isEmpty() ? -1 : points.indexOf(farthest(1, 0));
        for (int k = 0; k < directions && corner >= 0; k++) {
            double cos = Math.cos(Math.PI * k / directions);
            double sin = Math.sin(Math.PI * k / directions);
            reaches[k] = points.get(corner).along(cos, sin);
            for (int ahead = 1, from = corner; ahead < corners; ahead++) {
                double reach = points.get((from + ahead) % corners).along(cos, sin);
                if (reach < reaches[k] - 1e-9 * radius) {
                    break;
                }
                corner = reach > reaches[k] ? (from + ahead) % corners : corner;
                reaches[k] = Math.max(reaches[k], reach);
            }
        }
        return reaches;
    }

    private Point farthest(double cos, double sin) {
        Point best = points.getFirst();
        for (Point point : points) {
            best = point.along(cos, sin) > best.along(cos, sin) ? point : best;
        }
        return best;
    }

    /** Whether a point surely lies within the hull by a margin, which may be negative. */
    boolean holds(double x, double y, double margin) {
        double distance = Math.sqrt(x * x + y * y) + margin;
        if (distance <= inner || distance > radius) {
            return distance <= inner;
        }
        for (Edge edge : core) {
            if (edge.x * x + edge.y * y + margin > edge.distance) {
                return false;
            }
        }
        return !core.isEmpty();
    }

    void add(double x, double y) {
        if (!holds(x, y, -1e-12 * radius)) {
            points.add(new Point(x, y));
            points.add(new Point(-x, -y));
            radius = Math.max(radius, Math.sqrt(x * x + y * y));
            if (points.size() > 2 * corners + LEAST_WAITING) {
                settle();
            }
        }
    }

    /** Drops all but the corners, by Andrew's monotone chain. The upper chain is the opposite of the lower one. */
    void settle() {
        if (points.isEmpty()) {
            return;
        }
        points.sort(Comparator.comparingDouble((Point point) -> point.x + 0.0).thenComparingDouble(Point::y));
        List<Point> chain = new ArrayList<>();
        for (Point point : points) {
            while (chain.size() > 1 && !turnsLeft(chain.get(chain.size() - 2), chain.getLast(), point)) {
                chain.removeLast();
            }
            chain.add(point);
        }
        chain.removeLast();
        points = new ArrayList<>(chain);
        chain.forEach(point -> points.add(new Point(-point.x, -point.y)));
        corners = points.size();
        Set<Point> outermost = IntStream.range(0, 2 * CORE_DIRECTIONS)
                .mapToObj(
                        k -> farthest(Math.cos(Math.PI * k / CORE_DIRECTIONS), Math.sin(Math.PI * k / CORE_DIRECTIONS)))
                .collect(Collectors.toSet());
        core = edges(
                corners <= 4 * CORE_DIRECTIONS
                        ? points
                        : points.stream().filter(outermost::contains).toList());
        inner = core.stream().mapToDouble(Edge::distance).min().orElse(0);
    }

    /** Points that lie in line but for rounding make no corner. */
    private boolean turnsLeft(Point first, Point second, Point third) {
        double x = third.x - first.x;
        double y = third.y - first.y;
        double ahead = (second.x - first.x) * x + (second.y - first.y) * y;
        double aside = (second.x - first.x) * y - (second.y - first.y) * x;
        boolean between = ahead >= 0 && ahead <= x * x + y * y;
        return aside > (between ? 1e-13 * radius * (Math.abs(x) + Math.abs(y)) : 0);
    }

    private static List<Edge> edges(List<Point> polygon) {
        return Lists.of(polygon.size(), k -> Edge.of(polygon.get(k), polygon.get((k + 1) % polygon.size())));
    }
}
