package org.duhamel.elements.lumped;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.duhamel.analysis.ElementKind;
import org.duhamel.analysis.PartStatement;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.element.ElementBlock;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.model.domain.Coordinate;
import org.duhamel.model.domain.DomainFactory;
import org.duhamel.model.domain.Freedom;
import org.duhamel.model.domain.Matrices;
import org.duhamel.model.domain.Part;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;

/** A part given by its matrices. */
public final class MatricesKind implements ElementKind {
    private static final List<String> SQUARE = List.of("mass", "damping", "stability", "stiffness", "flexibility");

    @Override
    public Part read(PartStatement statement) {
        Arguments arguments = statement.arguments();
        arguments.exclusive("stiffness", "flexibility");
        arguments.exclusive("on", "influence");
        Matrices matrices = DomainFactory.eINSTANCE.createMatrices();
        arguments
                .find("on")
                .ifPresentOrElse(
                        on -> matrices.getOn().addAll(statement.freedoms(on)),
                        () -> addCoordinates(matrices, arguments));
        List<Freedom> on = matrices.getOn();
        // A matrix that is too large is refused when the elements are made.
        IntFunction<Dimension> motion =
                i -> i < on.size() ? Direction.of(on.get(i).getComponent()).motion() : Dimension.LENGTH;
        arguments.find("compatibility").ifPresent(beta -> {
            arguments.get(arguments.has("flexibility") ? "flexibility" : "stiffness");
            matrices.setCompatibility(beta.matrix((_, j) -> Dimension.LENGTH.over(motion.apply(j))));
        });
        IntFunction<Dimension> deformation = arguments.has("compatibility") ? _ -> Dimension.LENGTH : motion;
        arguments.find("stiffness").ifPresent(key -> matrices.setStiffness(matrix(key, deformation, 0, 1)));
        arguments.find("flexibility").ifPresent(key -> matrices.setFlexibility(matrix(key, deformation, 0, -1)));
        arguments.find("damping").ifPresent(key -> matrices.setDamping(matrix(key, motion, 1, 1)));
        arguments.find("mass").ifPresent(key -> matrices.setMass(matrix(key, motion, 2, 1)));
        arguments.find("stability").ifPresent(key -> matrices.setStability(matrix(key, motion, 0, 1)));
        return matrices;
    }

    private static SparseMatrix matrix(Argument key, IntFunction<Dimension> motion, int order, int power) {
        return key.matrix(
                MatrixBuilder.coefficients(Arrays.stream(key.matrixSize()).max().orElseThrow(), motion, order, power));
    }

    private static void addCoordinates(Matrices matrices, Arguments arguments) {
        Argument sized = arguments
                .find("compatibility")
                .or(() -> SQUARE.stream().filter(arguments::has).findFirst().map(arguments::get))
                .orElseThrow(() -> arguments
                        .place()
                        .error(
                                Code.KEY,
                                "'" + arguments.name() + "' has no matrix. Give it a 'mass' and a 'stiffness'."));
        int size = sized.matrixSize()[arguments.has("compatibility") ? 1 : 0];
        if (size > Limits.DECLARATIONS) {
            throw sized.error(
                    Code.LIMIT,
                    "This matrix has more than the limit of " + Wording.count(Limits.DECLARATIONS, "coordinate")
                            + ". Reduce the model first.");
        }
        double[] influence =
                arguments.find("influence").map(Argument::numbers).orElseGet(() -> Vectors.of(size, _ -> 1));
        if (influence.length != size) {
            throw arguments
                    .get("influence")
                    .error(
                            Code.VALUE,
                            "'influence' has " + Wording.count(influence.length, "value")
                                    + ". Give one for each of the " + size + " coordinates.");
        }
        for (int i = 0; i < size; i++) {
            Coordinate coordinate = DomainFactory.eINSTANCE.createCoordinate();
            coordinate.setName(arguments.name() + "[" + (i + 1) + "]");
            coordinate.setInfluence(influence[i]);
            matrices.getCoordinates().add(coordinate);
        }
    }

    @Override
    public ElementBlock elements(Part part, StructureBuilder structure) {
        return new MatrixBuilder((Matrices) part, structure).build();
    }
}
