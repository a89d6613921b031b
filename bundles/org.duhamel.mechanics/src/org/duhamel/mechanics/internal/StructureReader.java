package org.duhamel.mechanics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.duhamel.mechanics.Law;
import org.duhamel.mechanics.Space;
import org.duhamel.mechanics.StructureKeys;
import org.duhamel.model.core.Declaration;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.eval.Vocabulary;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Wording;

/** Reads the declarations of a structure, in an order that lets each refer to any other. */
public final class StructureReader {
    private final Expansion expansion;
    private final Structure structure;

    private final Function<Argument, Law.Rule> laws;
    private final Map<String, Integer> divisions;

    private StructureReader(
            Expansion expansion, Space space, Function<Argument, Law.Rule> laws, Map<String, Integer> divisions) {
        this.divisions = divisions;
        this.laws = laws;
        this.expansion = expansion;
        structure = new Structure(expansion, space);
    }

    /**
     * The structure, unless it has faults, which are added to the model's problems.
     *
     * @param divisions by name, those that beams get in place of their own
     */
    public static Optional<Structure> read(
            Expansion expansion, Function<Argument, Law.Rule> laws, Map<String, Integer> divisions) {
        String word = expansion.model().getSpace();
        Space space = Space.named(word)
                .orElseThrow(() -> expansion
                        .header()
                        .error(
                                Code.KIND,
                                "There is no kind of model '" + word + "'. ",
                                Advice.choices(
                                        word,
                                        Arrays.stream(Space.values())
                                                .map(Space::toString)
                                                .toList())));
        int errors = expansion.problems().errorCount();
        Structure structure = new StructureReader(expansion, space, laws, divisions).read();
        return expansion.problems().errorCount() > errors ? Optional.empty() : Optional.of(structure);
    }

    private Structure read() {
        for (Instance<PartDeclaration> part : expansion.all(PartDeclaration.class)) {
            String word = part.declaration().getKeyword();
            if (!Vocabulary.RESERVED.contains(word)) {
                int begin = part.declaration().getBegin();
                throw new Place(part.place().source(), begin, begin + word.length())
                        .error(
                                Wording.closest(word, Vocabulary.RESERVED).isPresent() ? Code.SYNTAX : Code.KIND,
                                "No statement starts with '" + word + "'. ",
                                Advice.closest(word, Vocabulary.RESERVED, "Install the plugin that offers it."));
            }
        }
        ElementLimit.check(expansion, structure.space());
        Catalogue catalogue = new Catalogue(expansion);
        each(expansion.parts("node"), node -> Joint.read(structure, expansion.arguments(node, StructureKeys.NODE)));
        readMatrices(false);
        structure.endDeclaredDofs();
        readMatrices(true);
        each(
                expansion.all(PartDeclaration.class).stream()
                        .filter(part -> part.declaration().getFrom() != null)
                        .toList(),
                connection -> switch (connection.declaration().getKeyword()) {
                    case "spring", "dashpot" -> Device.read(structure, connection, laws);
                    case "link" -> RigidLink.read(structure, connection);
                    default -> new MemberReader(structure, catalogue, connection).read(divisions);
                });
        if (!expansion.problems().hasErrors()) {
            warnOfLooseNodes();
        }
        return structure;
    }

    private void readMatrices(boolean onOthers) {
        for (Instance<PartDeclaration> block : expansion.parts("matrices")) {
            if (block.declaration().getProperties().stream().anyMatch(key -> "on".equals(key.getKey())) == onOthers) {
                add(
                        block,
                        () -> new MatrixReader(structure, expansion.arguments(block, StructureKeys.MATRICES)).read());
            }
        }
    }

    private <D extends Declaration> void each(List<Instance<D>> instances, Function<Instance<D>, Part> reader) {
        for (Instance<D> instance : instances) {
            add(instance, () -> reader.apply(instance));
        }
    }

    private void add(Instance<?> instance, Supplier<Part> reader) {
        try {
            structure.add(instance.name(), reader.get());
        } catch (ModelException e) {
            expansion.problems().add(e);
            structure.markFaulty(instance.name());
        }
    }

    private void warnOfLooseNodes() {
        BitSet connected = new BitSet();
        for (Part part : structure.parts()) {
            part.connectedDofs().forEach(dof -> connected.set(structure.dof(dof).node()));
        }
        for (Part part : structure.parts()) {
            if (part instanceof Joint joint
                    && !connected.get(structure.dof(joint.firstDof()).node())) {
                expansion
                        .problems()
                        .warn(
                                joint.place(),
                                Code.STRUCTURE,
                                "The node '" + joint.name()
                                        + "' is unconnected: no spring or member ends at it. Connect it, or remove it.");
            }
        }
    }
}
