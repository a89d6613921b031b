package org.duhamel.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Space;
import org.duhamel.model.problem.Wording;
import org.duhamel.numerics.Vectors;

/** Draws an internal force along the members: positive values in one colour, and negative ones in another. */
final class DiagramPainter {
    /** With more members, only the larger values are labelled, since more would hide the diagram. */
    private static final int FEW_MEMBERS = 8;

    private static final int LABELS_IN_A_PLANE = 24;
    private static final int LABELS_IN_SPACE = 8;

    private final Pen pen;
    private final Projection view;
    private final Drawing.Diagram diagram;
    private final Drawing drawing;
    private final double largest;
    private final double scale;

    private record Peak(Drawing.Ordinates along, int index) {
        double value() {
            return along.values()[index];
        }
    }

    /** @param size of the structure. The largest ordinate is a share of it, or of a typical member if that is less. */
    DiagramPainter(Pen pen, Projection view, Drawing.Diagram diagram, Drawing drawing, double size) {
        this.pen = pen;
        this.view = view;
        this.diagram = diagram;
        this.drawing = drawing;
        List<Drawing.Ordinates> all = diagram.members();
        largest = Vectors.maxAbs(
                Vectors.of(all.size(), k -> Vectors.maxAbs(all.get(k).values())));
        double typical = all.stream()
                .map(Drawing.Ordinates::member)
                .mapToDouble(member -> Vectors.norm(Vectors.of(3, axis -> at(member, 1, axis) - at(member, 0, axis))))
                .average()
                .orElse(size);
        scale = largest > 0 ? Math.min(0.12 * size, 0.3 * typical) / largest : 0;
    }

    private double at(Drawing.Member member, double fraction, int axis) {
        return (1 - fraction) * drawing.points()[3 * member.first() + axis]
                + fraction * drawing.points()[3 * member.last() + axis];
    }

    /** The screen's points for pairs of a fraction of the member and a value. */
    private double[] project(Drawing.Ordinates along, double... pairs) {
        return view.project(Vectors.of(
                pairs.length / 2 * 3,
                i -> at(along.member(), pairs[i / 3 * 2], i % 3) + scale * pairs[i / 3 * 2 + 1] * along.side()[i % 3]));
    }

    /**
     * The outline of the values of one sign, as pairs of a fraction and a value. It meets the member where they change
     * sign.
     */
    private static double[] outline(Drawing.Ordinates along, int sign) {
        double[] x = along.fractions();
        double[] values = along.values();
        DoubleStream.Builder pairs = DoubleStream.builder().add(0).add(0);
        for (int k = 0; k < x.length; k++) {
            if (k > 0 && values[k - 1] * values[k] < 0) {
                pairs.add(x[k - 1] + (x[k] - x[k - 1]) * values[k - 1] / (values[k - 1] - values[k]))
                        .add(0);
            }
            pairs.add(x[k]).add(sign * Math.max(0, sign * values[k]));
        }
        return pairs.add(1).add(0).build().toArray();
    }

    private void eachOutline(BiConsumer<Colour, double[]> draw) {
        pen.figure(Optional.empty());
        for (Drawing.Ordinates along : diagram.members()) {
            for (int sign : new int[] {1, -1}) {
                if (Arrays.stream(along.values()).anyMatch(value -> sign * value > 1e-9 * largest)) {
                    draw.accept(sign > 0 ? Colour.BLUE : Colour.VERMILION, project(along, outline(along, sign)));
                }
            }
        }
    }

    /** All outlines come after all fills, so that no diagram hides another. */
    void fill() {
        eachOutline((colour, screen) -> {
            pen.use(colour.tint(0.22), 1.2);
            pen.shape(colour.tint(0.22), pixels(screen));
        });
        eachOutline((colour, screen) -> {
            pen.use(colour, 1.2);
            pen.line(pixels(screen));
        });
    }

    private static Xy[] pixels(double[] screen) {
        return Pen.points(screen.length / 3, point -> Projection.pixel(screen, point));
    }

    void wires() {
        eachOutline((colour, screen) -> {
            pen.use(colour, 1);
            IntStream.range(1, screen.length / 3).forEach(point -> pen.wire(screen, point - 1, point));
        });
    }

    /** The values at the ends and at the peak of each member, or at the middle of a constant; the largest first. */
    void label() {
        double least = (diagram.members().size() > FEW_MEMBERS ? 0.34 : 0.02) * largest;
        diagram.members().stream()
                .flatMap(this::peaks)
                .filter(peak -> Math.abs(peak.value()) > least)
                .sorted(Comparator.comparingDouble(peak -> -Math.abs(peak.value())))
                .limit(drawing.space() == Space.SPACE ? LABELS_IN_SPACE : LABELS_IN_A_PLANE)
                .forEach(peak -> {
                    double fraction = Math.clamp(peak.along.fractions()[peak.index], 0.06, 0.94);
                    Xy[] ends = pixels(project(peak.along, fraction, 0, fraction, peak.value()));
                    Xy out = Symbols.between(pen, ends[0], ends[1]).way();
                    String value = Wording.number(diagram.unit().convert(peak.value()), 4);
                    pen.label(value, ends[1].plus(3 * out.x(), out.y()), (int) Math.round(out.x()), (int)
                            Math.round(out.y()));
                });
    }

    private Stream<Peak> peaks(Drawing.Ordinates along) {
        double[] values = along.values();
        int last = values.length - 1;
        boolean constant = Arrays.stream(values).allMatch(value -> Math.abs(value - values[0]) <= 1e-6 * largest);
        return IntStream.rangeClosed(0, last)
                .filter(k -> constant
                        ? k == last / 2
                        : k == 0 || k == last || (values[k] - values[k - 1]) * (values[k + 1] - values[k]) <= 0)
                .mapToObj(k -> new Peak(along, k));
    }
}
