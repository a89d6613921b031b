package org.duhamel.mechanics.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;

/** The materials and sections of a model. */
final class Catalogue {
    private final Expansion expansion;
    private final Map<String, Properties> materials = new HashMap<>();
    private final Map<String, Properties> sections = new HashMap<>();

    /** The numbers that a material or a section has, by key. */
    record Properties(String name, Place place, Map<String, Double> values) {
        double orElse(String key, double otherwise) {
            return values.getOrDefault(key, otherwise);
        }

        /** @param user who needs it, as the subject of a sentence */
        double get(String key, String user) {
            Double value = values.get(key);
            if (value == null) {
                throw place.error(
                        Code.KEY,
                        user + " needs '" + key + "' from '" + name + "'. Add '" + key + " = ...'"
                                + ("G".equals(key) ? " or 'nu = ...'" : " or a 'shape'") + " to '" + name + "'.");
            }
            return value;
        }
    }

    Catalogue(Expansion expansion) {
        this.expansion = expansion;
        for (Instance<PartDeclaration> material : expansion.parts("material")) {
            expansion
                    .problems()
                    .attempt(() -> materials.put(
                            material.name(), material(expansion.arguments(material, StructureKeys.MATERIAL))));
        }
        for (Instance<PartDeclaration> section : expansion.parts("section")) {
            expansion
                    .problems()
                    .attempt(() ->
                            sections.put(section.name(), section(expansion.arguments(section, StructureKeys.SECTION))));
        }
    }

    Properties find(Family family, Argument reference) {
        String wanted = "a " + family.keyword();
        String name = reference.symbol(wanted).toString();
        Properties found = (family == Family.MATERIAL ? materials : sections).get(name);
        if (found == null) {
            throw expansion.find(family, name).isPresent()
                    ? expansion.problems().firstError()
                    : expansion.unknown(family, name, wanted, reference.place());
        }
        return found;
    }

    private static Properties material(Arguments arguments) {
        arguments.exclusive("G", "nu");
        Map<String, Double> values = new HashMap<>();
        copy(arguments, List.of("E", "G", "density"), values);
        arguments.find("nu").ifPresent(nu -> {
            if (nu.number() <= -1 || nu.number() > 0.5) {
                throw nu.error(Code.VALUE, "Poisson's ratio lies above -1 and at most at 0.5. Steel has 0.3.");
            }
            values.put("G", arguments.get("E").number() / (2 * (1 + nu.number())));
        });
        return new Properties(arguments.name(), arguments.place(), values);
    }

    private Properties section(Arguments arguments) {
        boolean plane = !"space".equals(expansion.model().getSpace());
        Map<String, Double> values =
                new HashMap<>(arguments.find("shape").map(Shapes::properties).orElse(Map.of()));
        for (String key : List.of("I", "S")) {
            // A plane model bends a shape through its depth, and about local z.
            Double deep = values.get(key + "y");
            if (plane && deep != null) {
                values.put(key, deep);
            }
            arguments.exclusive(key, key + "z");
            arguments.find(key + "z").ifPresent(given -> values.put(key, given.number()));
        }
        copy(arguments, List.of("A", "I", "S", "Iy", "Iz", "J", "Sy", "Sz"), values);
        arguments.find("shear_area").ifPresent(given -> {
            double[] areas = given.numbers();
            if (areas.length > (plane ? 1 : 2)) {
                throw given.error(
                        Code.VALUE,
                        "This is too many shear areas. Give one" + (plane ? "." : ", or [along y, along z]."));
            }
            values.put("shear_y", areas[0]);
            values.put("shear_z", areas[areas.length - 1]);
        });
        return new Properties(arguments.name(), arguments.place(), values);
    }

    private static void copy(Arguments arguments, List<String> keys, Map<String, Double> values) {
        keys.forEach(key -> arguments.find(key).ifPresent(given -> values.put(key, given.number())));
    }
}
