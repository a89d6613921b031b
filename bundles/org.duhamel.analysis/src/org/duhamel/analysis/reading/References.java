package org.duhamel.analysis.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.assembly.DomainIndex;
import org.duhamel.model.domain.Component;
import org.duhamel.model.domain.Domain;
import org.duhamel.model.domain.Material;
import org.duhamel.model.domain.Named;
import org.duhamel.model.domain.Section;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;

/** Finds what the references of a text stand for, in the Domain as far as it has been read. */
public final class References {
    private final Expansion expansion;
    private final DomainIndex index;
    private final Map<String, Material> materials = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private final Set<String> faulty = new HashSet<>();
    private final boolean given;

    References(Expansion expansion, Domain domain) {
        this.expansion = expansion;
        given = !domain.getNodes().isEmpty() || !domain.getParts().isEmpty();
        index = new DomainIndex(domain, this::unknown);
        domain.getMaterials().forEach(this::note);
        domain.getSections().forEach(this::note);
    }

    /** A reference to what is at fault has no error of its own. */
    private ModelException unknown(String name, String wanted, Place place) {
        if (faulty.contains(name) || faulty.contains(name.substring(0, Math.max(0, name.lastIndexOf('['))))) {
            return expansion.problems().firstError();
        }
        return given ? index.unknown(name, wanted, place) : expansion.unknown(Family.PART, name, wanted, place);
    }

    public DomainIndex index() {
        return index;
    }

    /** Takes in what has been added to the Domain, and returns whether its name was free. */
    boolean note(Named added) {
        return switch (added) {
            case Material material -> materials.putIfAbsent(added.getName(), material) == null;
            case Section section -> sections.putIfAbsent(added.getName(), section) == null;
            default -> index.note(added);
        };
    }

    void noteFault(String part) {
        faulty.add(part);
    }

    public Material material(Argument reference) {
        return find(Family.MATERIAL, materials, reference);
    }

    public Section section(Argument reference) {
        return find(Family.SECTION, sections, reference);
    }

    private <T> T find(Family family, Map<String, T> known, Argument reference) {
        return find(
                expansion,
                family,
                known,
                reference.symbol("a " + family.keyword()).toString(),
                reference.place());
    }

    /** @throws ModelException if the name is not among the known, with the first error if its declaration is faulty */
    public static <T> T find(Expansion expansion, Family family, Map<String, T> known, String name, Place place) {
        if (!known.containsKey(name)) {
            throw expansion.find(family, name).isPresent()
                    ? expansion.problems().firstError()
                    : expansion.unknown(family, name, "a " + family.keyword(), place);
        }
        return Objects.requireNonNull(known.get(name));
    }

    /** The directions that a word or a list of words names. */
    public List<Component> components(Argument words) {
        return words.items().stream()
                .flatMap(item -> (item.is("all")
                                ? Space.of(index.domain().getDimensionality()).words()
                                : List.of(item.word()))
                        .stream().map(word -> index.component(word, item.place())))
                .distinct()
                .toList();
    }
}
