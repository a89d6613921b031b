package org.duhamel.mechanics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Dof;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.eval.Family;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Dense;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Ldl;

/** Reads and checks a {@code matrices} block. */
final class MatrixReader {
    /** Asymmetry or negative mass within this share of the largest entry is rounding. */
    private static final double ROUNDING = 1e-8;

    /** Above this order it pays to treat a full matrix as dense. */
    private static final int SMALL = 200;

    private static final List<String> SQUARE = List.of("mass", "damping", "stability", "stiffness", "flexibility");

    private final Structure structure;
    private final Arguments arguments;

    MatrixReader(Structure structure, Arguments arguments) {
        this.structure = structure;
        this.arguments = arguments;
    }

    MatrixBlock read() {
        arguments.exclusive("stiffness", "flexibility");
        arguments.exclusive("on", "influence");
        int[] dofs = arguments.has("on") ? existing(arguments.get("on")) : created();
        IntFunction<Dimension> motion = i -> structure.dof(dofs[i]).direction().motion();
        Optional<MatrixBlock.Elements> elements = arguments
                .find("compatibility")
                .map(beta -> {
                    requireSize(beta, "compatibility", beta.matrixSize()[0], dofs.length);
                    if (!arguments.has("flexibility")) {
                        arguments.get("stiffness");
                    }
                    SparseMatrix compatibility = beta.matrix((_, j) -> Dimension.LENGTH.over(motion.apply(j)));
                    return new MatrixBlock.Elements(
                            compatibility, stiffness(compatibility.rows(), _ -> Dimension.LENGTH));
                });
        SparseMatrix stiffness = elements.map(given -> given.stiffness().congruence(given.compatibility()))
                .orElseGet(() -> stiffness(dofs.length, motion));
        SparseMatrix damping = semidefinite("damping", symmetric("damping", dofs.length, motion, 1));
        SparseMatrix mass = semidefinite("mass", symmetric("mass", dofs.length, motion, 2));
        return new MatrixBlock(
                arguments.name(),
                dofs,
                !arguments.has("on"),
                List.of(stiffness, damping, mass),
                arguments.find("stability").map(_ -> symmetric("stability", dofs.length, motion, 0)),
                elements,
                structure.addChannels(
                        1 + elements.map(given -> given.stiffness().rows()).orElse(0)));
    }

    private int[] existing(Argument on) {
        int[] dofs = on.someItems().stream()
                .flatMapToInt(item ->
                        Arrays.stream(structure.dofs(item.symbol("a degree of freedom such as A.ux"), item.place())))
                .toArray();
        if (Arrays.stream(dofs).distinct().count() < dofs.length) {
            throw on.error(Code.VALUE, "'on' names a degree of freedom twice. Name each once.");
        }
        return dofs;
    }

    private int[] created() {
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
        int[] dofs = new int[size];
        for (int i = 0; i < size; i++) {
            String label = arguments.name() + "[" + (i + 1) + "]";
            if (structure.expansion().find(Family.PART, label).isPresent()) {
                throw arguments
                        .place()
                        .error(
                                Code.NAME,
                                label + " is both a coordinate of these matrices and a declaration. Rename one.");
            }
            dofs[i] = structure.addCoordinate(
                    new Dof(label, Direction.UX, structure.newNode(), arguments.place()), influence[i]);
        }
        return dofs;
    }

    private SparseMatrix stiffness(int size, IntFunction<Dimension> motion) {
        if (!arguments.has("flexibility")) {
            return symmetric("stiffness", size, motion, 0);
        }
        SparseMatrix flexibility = symmetric("flexibility", size, coefficients(size, motion, 0, -1));
        try {
            return SparseMatrix.of(Ldl.positive(flexibility)
                    .solveAccurately(Matrix.identity(size))
                    .symmetrised());
        } catch (NumericalException _) {
            throw arguments
                    .get("flexibility")
                    .error(
                            Code.VALUE,
                            "'flexibility' must be positive definite, but it is singular or "
                                    + "some load would move the structure against itself. Check its entries.");
        }
    }

    /**
     * The dimensions of the force at i for a unit of the displacement at j, or of its time derivative. Millions of
     * entries share three, which differ by how many of the two motions are translations.
     *
     * @param power −1 for those of the inverse matrix
     */
    private static BiFunction<Integer, Integer, Dimension> coefficients(
            int size, IntFunction<Dimension> motion, int order, int power) {
        List<Dimension> three = IntStream.range(0, 3)
                .mapToObj(lengths -> Dimension.MOMENT
                        .over(Dimension.LENGTH.power(lengths).differentiated(order))
                        .power(power))
                .toList();
        int[] lengths = IntStream.range(0, size)
                .map(i -> motion.apply(i).isNone() ? 0 : 1)
                .toArray();
        return (i, j) -> three.get(lengths[i] + lengths[j]);
    }

    private SparseMatrix symmetric(String key, int size, IntFunction<Dimension> motion, int order) {
        return symmetric(key, size, coefficients(size, motion, order, 1));
    }

    private SparseMatrix symmetric(String key, int size, BiFunction<Integer, Integer, Dimension> dimension) {
        if (!arguments.has(key)) {
            return SparseMatrix.zero(size, size);
        }
        Argument argument = arguments.get(key);
        requireSize(argument, key, size, size);
        SparseMatrix matrix = argument.matrix(dimension);
        SparseMatrix skew = matrix.plus(-1, matrix.transpose());
        double limit = ROUNDING * matrix.maxAbs();
        skew.forEach((i, j, difference) -> {
            if (Math.abs(difference) > limit) {
                Unit unit = arguments.units().unit(dimension.apply(i, j));
                throw argument.error(
                        Code.VALUE,
                        "'" + key + "' must be symmetric, but row " + (i + 1) + ", column " + (j + 1) + " is "
                                + Wording.number(unit.convert(matrix.get(i, j)), 10) + " and row " + (j + 1)
                                + ", column " + (i + 1) + " is "
                                + Wording.number(unit.convert(matrix.get(j, i)), 10) + ". Make the two equal.");
            }
        });
        return matrix.plus(-0.5, skew);
    }

    private void requireSize(Argument argument, String key, int rows, int columns) {
        int[] size = argument.matrixSize();
        if (size[0] != rows || size[1] != columns) {
            throw argument.error(
                    Code.VALUE,
                    "'" + key + "' is " + size[0] + " by " + size[1] + ", which does not fit the rest of '"
                            + arguments.name() + "'. Make it " + rows + " by " + columns + " in size.");
        }
    }

    /** @throws SingularException unless the matrix is positive definite once the margin is added to its diagonal */
    private static void requirePositive(SparseMatrix matrix, double margin) {
        int size = matrix.rows();
        if (size > SMALL && matrix.count() > 0.3 * size * size) {
            Matrix full = matrix.toDense();
            IntStream.range(0, size).forEach(i -> full.add(i, i, margin));
            Dense.cholesky(full);
        } else {
            Ldl.positive(matrix.plus(margin, SparseMatrix.diagonal(Vectors.of(size, _ -> 1))));
        }
    }

    private SparseMatrix semidefinite(String key, SparseMatrix matrix) {
        double margin = ROUNDING * matrix.maxAbs() * (1 + 1e-6);
        if (margin > 0) {
            try {
                requirePositive(matrix, margin);
            } catch (SingularException e) {
                throw arguments
                        .get(key)
                        .error(
                                Code.VALUE,
                                "'" + key + "' is negative in a motion that involves row " + (e.coordinate() + 1)
                                        + ". It must be positive semidefinite: check the signs and sizes in that row.");
            }
        }
        // A negative diagonal entry that has passed is rounding, and so is the rest of its row.
        double[] diagonal = matrix.diagonal();
        if (Arrays.stream(diagonal).allMatch(entry -> entry > 0)) {
            return matrix;
        }
        SparseMatrix.Builder clean = new SparseMatrix.Builder(matrix.rows(), matrix.rows());
        matrix.forEach((i, j, value) -> clean.add(i, j, diagonal[i] > 0 && diagonal[j] > 0 ? value : 0));
        return clean.build();
    }
}
