package org.duhamel.mechanics.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.duhamel.mechanics.Space;
import org.duhamel.model.domain.Component;
import org.duhamel.model.domain.Coordinate;
import org.duhamel.model.domain.Domain;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Freedom;
import org.duhamel.model.domain.Matrices;
import org.duhamel.model.domain.Named;
import org.duhamel.model.domain.Node;
import org.duhamel.model.domain.Part;
import org.duhamel.model.domain.Point;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.value.Symbol;

/** Finds the nodes, the coordinates and the parts of a Domain by the symbols that name them. */
public final class DomainIndex {
    private final Domain domain;
    private final Map<String, Named> named;
    private final Unknown unknown;

    /** Gives the error for a name that does not stand for what it should, which is described as "a node". */
    @FunctionalInterface
    public interface Unknown {
        ModelException error(String name, String wanted, Place place);
    }

    private DomainIndex(Domain domain, Map<String, Named> named, Unknown unknown) {
        this.domain = domain;
        this.named = named;
        this.unknown = unknown;
    }

    public DomainIndex(Domain domain, Unknown unknown) {
        this(domain, new HashMap<>(), unknown);
        domain.getNodes().forEach(this::note);
        for (Part part : domain.getParts()) {
            note(part);
            if (part instanceof Matrices matrices) {
                matrices.getCoordinates().forEach(this::note);
            }
        }
    }

    /** The same index, whose errors know of nothing but the Domain. */
    public DomainIndex detached() {
        Set<String> names = named.keySet();
        return new DomainIndex(domain, named, (name, wanted, place) -> unknown(name, wanted, place, names));
    }

    /** The error for a name, as far as the Domain alone tells. */
    public ModelException unknown(String name, String wanted, Place place) {
        return unknown(name, wanted, place, named.keySet());
    }

    private static ModelException unknown(String name, String wanted, Place place, Set<String> names) {
        return place.error(
                Code.NAME,
                "'" + name + "' is not declared as " + wanted + ". ",
                Advice.closest(name, names, "Declare it, or check its spelling."));
    }

    public Domain domain() {
        return domain;
    }

    /** Takes in a node, a coordinate or a part that has been added to the Domain. Returns whether its name was free. */
    public boolean note(Named added) {
        return named.putIfAbsent(added.getName(), added) == null;
    }

    public Optional<Named> find(String name) {
        return Optional.ofNullable(named.get(name));
    }

    /** @throws ModelException if there is no node, coordinate or part of that name */
    public Named get(String name, Place place) {
        return find(name).orElseThrow(() -> {
            String stem = name.substring(0, Math.max(0, name.lastIndexOf('[')));
            return named.get(stem) instanceof Matrices matrices
                    ? place.error(
                            Code.NAME,
                            matrices.getOn().isEmpty()
                                    ? "There is no coordinate " + name + ". They run from " + stem + "[1] to " + stem
                                            + "[" + matrices.getCoordinates().size() + "]."
                                    : "'" + stem + "' has no coordinates of its own. Name those in its 'on'.")
                    : unknown.error(name, "a part of the structure", place);
        });
    }

    /** @throws ModelException unless the symbol names a node alone */
    public Node node(Symbol symbol, Place place) {
        if (!symbol.steps().isEmpty()) {
            throw place.error(
                    Code.NAME, "A node is needed here, not " + symbol + ". Write " + symbol.name() + " alone.");
        }
        if (named.get(symbol.name()) instanceof Node node) {
            return node;
        }
        throw unknown.error(symbol.name(), "a node", place);
    }

    /** The degrees of freedom that {@code A.ux}, {@code q[1]} or a whole {@code q} names, as new objects. */
    public List<Freedom> freedoms(Symbol symbol, Place place) {
        Named found = get(symbol.name(), place);
        List<Symbol.Step> steps = symbol.steps();
        return switch (found) {
            case Coordinate coordinate when steps.isEmpty() -> List.of(freedom(coordinate, Component.UX));
            case Matrices matrices
            when steps.isEmpty() ->
                Stream.concat(
                                matrices.getCoordinates().stream().map(own -> freedom(own, Component.UX)),
                                matrices.getOn().stream().map(on -> freedom(on.getPoint(), on.getComponent())))
                        .toList();
            case Node node
            when steps.size() == 1 && steps.getFirst().arguments().isEmpty() ->
                List.of(freedom(node, component(steps.getFirst().field(), place)));
            default ->
                throw place.error(
                        Code.NAME,
                        symbol + " is not a degree of freedom. Write a node and a direction, as in "
                                + (found instanceof Node ? symbol.name() : "A") + ".ux, or a coordinate, as in q[1].");
        };
    }

    /** Those that a reference, or a list of them, names. */
    public List<Freedom> freedoms(Argument references) {
        return references.someItems().stream()
                .flatMap(item -> freedoms(item.symbol("a degree of freedom such as A.ux"), item.place()).stream())
                .toList();
    }

    /** @throws ModelException unless the word names a direction that the model has */
    public Component component(String word, Place place) {
        return Component.get(
                Space.of(domain.getDimensionality()).direction(word, place).ordinal());
    }

    private static Freedom freedom(Point point, Component component) {
        Freedom freedom = DomainFactory.eINSTANCE.createFreedom();
        freedom.setPoint(point);
        freedom.setComponent(component);
        return freedom;
    }
}
