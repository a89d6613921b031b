package org.duhamel.analysis.reading;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Section;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;

/** The properties of common cross-sections. The width lies along local y, and the depth along local z. */
final class SectionShapes {
    private static final Map<String, List<String>> SIZES = new TreeMap<>(Map.of(
            "rectangle",
            List.of("width", "depth"),
            "circle",
            List.of("diameter"),
            "pipe",
            List.of("diameter", "wall"),
            "i_beam",
            List.of("width", "depth", "flange", "web")));

    private SectionShapes() {}

    static Section section(Argument shape) {
        Map.Entry<String, List<Argument>> call =
                shape.call().orElse(Map.entry(shape.place().quote(), List.of()));
        List<String> names = SIZES.get(call.getKey());
        if (names == null) {
            throw shape.error(
                    Code.VALUE,
                    "There is no shape '" + call.getKey() + "'. ",
                    Advice.choices(call.getKey(), SIZES.keySet()));
        }
        if (names.size() != call.getValue().size()) {
            throw shape.error(
                    Code.VALUE,
                    "This shape takes " + Wording.count(names.size(), "size") + ". Write " + call.getKey() + "("
                            + String.join(", ", names) + ").");
        }
        double[] size = call.getValue().stream()
                .mapToDouble(given -> given.positive().number(Dimension.LENGTH))
                .toArray();
        if ("pipe".equals(call.getKey()) && 2 * size[1] > size[0]
                || size.length == 4 && (2 * size[2] > size[1] || size[3] > size[0])) {
            throw shape.error(
                    Code.VALUE,
                    "The walls are thicker than the shape has room for. The order is " + call.getKey() + "("
                            + String.join(", ", names) + ").");
        }
        return switch (call.getKey()) {
            case "rectangle" -> rectangle(size[0], size[1]);
            case "circle" -> pipe(size[0], 0);
            case "pipe" -> pipe(size[0], size[0] - 2 * size[1]);
            default -> flanged(size[0], size[1], size[2], size[3]);
        };
    }

    private static Section of(double area, double iy, double iz, double torsion, double width, double depth) {
        Section section = DomainFactory.eINSTANCE.createSection();
        section.setArea(area);
        section.setInertiaY(iy);
        section.setInertiaZ(iz);
        section.setTorsionConstant(torsion);
        section.setModulusY(2 * iy / depth);
        section.setModulusZ(2 * iz / width);
        return section;
    }

    private static double inertia(double width, double depth) {
        return width * depth * depth * depth / 12;
    }

    /** The torsion constant is Saint-Venant's series. */
    private static Section rectangle(double width, double depth) {
        double a = Math.max(width, depth);
        double b = Math.min(width, depth);
        double series = 0;
        for (int n = 999; n >= 1; n -= 2) {
            series += Math.tanh(n * Math.PI * a / (2 * b)) / Math.pow(n, 5);
        }
        return of(
                width * depth,
                inertia(width, depth),
                inertia(depth, width),
                4 * inertia(a, b) * (1 - 192 * b / (Math.pow(Math.PI, 5) * a) * series),
                width,
                depth);
    }

    private static Section pipe(double outer, double inner) {
        double inertia = Math.PI * (Math.pow(outer, 4) - Math.pow(inner, 4)) / 64;
        return of(Math.PI * (outer * outer - inner * inner) / 4, inertia, inertia, 2 * inertia, outer, outer);
    }

    /** Three thin plates, without fillets. */
    private static Section flanged(double width, double depth, double flange, double web) {
        double clear = depth - 2 * flange;
        Section section = of(
                2 * width * flange + clear * web,
                inertia(width, depth) - inertia(width - web, clear),
                2 * inertia(flange, width) + inertia(clear, web),
                4 * (2 * inertia(width, flange) + inertia(depth - flange, web)),
                width,
                depth);
        section.setWarpingConstant(inertia(flange, width) * Math.pow(depth - flange, 2) / 2);
        return section;
    }
}
