package org.duhamel.elements.lumped;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duhamel.mechanics.element.Nodes;
import org.duhamel.mechanics.element.StructureBuilder;
import org.duhamel.mechanics.element.Superelement;
import org.duhamel.model.domain.Matrices;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Origin;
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
import org.eclipse.jdt.annotation.Nullable;

/** Checks the matrices of a part, and makes its block. */
final class MatrixBuilder {
    /** Asymmetry or negative mass within this share of the largest entry is rounding. */
    private static final double ROUNDING = 1e-8;

    /** Above this order it pays to treat a full matrix as dense. */
    private static final int SMALL = 200;

    private final Matrices given;
    private final StructureBuilder structure;
    private final Origin origin;

    MatrixBuilder(Matrices given, StructureBuilder structure) {
        this.given = given;
        this.structure = structure;
        origin = given.getOrigin();
    }

    MatrixBlock build() {
        Nodes nodes = structure.nodes();
        boolean owns = given.getOn().isEmpty();
        if (owns == given.getCoordinates().isEmpty()
                || given.getStiffness() != null && given.getFlexibility() != null) {
            throw origin.name()
                    .error(
                            Code.KEY,
                            "'" + given.getName()
                                    + "' needs either coordinates or 'on', and takes either a stiffness or a flexibility.");
        }
        int[] dofs = owns
                ? given.getCoordinates().stream()
                        .mapToInt(own -> nodes.firstDof(structure.node(own)))
                        .toArray()
                : given.getOn().stream().mapToInt(structure::dof).toArray();
        if (!owns && Arrays.stream(dofs).distinct().count() < dofs.length) {
            throw origin.of("on").error(Code.VALUE, "'on' names a degree of freedom twice. Name each once.");
        }
        IntFunction<Dimension> motion = i -> nodes.direction(dofs[i]).motion();
        Optional<MatrixBlock.Elements> elements = Optional.ofNullable(given.getCompatibility())
                .map(compatibility -> {
                    requireSize(compatibility, "compatibility", compatibility.rows(), dofs.length);
                    return new MatrixBlock.Elements(
                            compatibility, stiffness(compatibility.rows(), _ -> Dimension.LENGTH));
                });
        Superelement whole = new Superelement(
                dofs,
                elements.map(own -> own.stiffness().congruence(own.compatibility()))
                        .orElseGet(() -> stiffness(dofs.length, motion)),
                semidefinite(
                        "damping",
                        symmetric("damping", given.getDamping(), dofs.length, coefficients(dofs.length, motion, 1, 1))),
                semidefinite(
                        "mass",
                        symmetric("mass", given.getMass(), dofs.length, coefficients(dofs.length, motion, 2, 1))),
                symmetric("stability", given.getStability(), dofs.length, coefficients(dofs.length, motion, 0, 1)),
                structure.addChannels(
                        1 + elements.map(own -> own.stiffness().rows()).orElse(0)));
        whole.stability().forEach((i, _, _) -> structure.touch(dofs[i]));
        structure.add(whole);
        return new MatrixBlock(given.getName(), nodes, whole, owns, given.getStability() != null, elements);
    }

    private SparseMatrix stiffness(int size, IntFunction<Dimension> motion) {
        if (given.getFlexibility() == null) {
            return symmetric("stiffness", given.getStiffness(), size, coefficients(size, motion, 0, 1));
        }
        SparseMatrix flexibility =
                symmetric("flexibility", given.getFlexibility(), size, coefficients(size, motion, 0, -1));
        try {
            return SparseMatrix.of(Ldl.positive(flexibility)
                    .solveAccurately(Matrix.identity(size))
                    .symmetrised());
        } catch (NumericalException _) {
            throw origin.of("flexibility")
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
    static BiFunction<Integer, Integer, Dimension> coefficients(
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

    private SparseMatrix symmetric(
            String key, @Nullable SparseMatrix matrix, int size, BiFunction<Integer, Integer, Dimension> dimension) {
        if (matrix == null) {
            return SparseMatrix.zero(size, size);
        }
        requireSize(matrix, key, size, size);
        SparseMatrix skew = matrix.plus(-1, matrix.transpose());
        double limit = ROUNDING * matrix.maxAbs();
        skew.forEach((i, j, difference) -> {
            if (Math.abs(difference) > limit) {
                Unit unit = structure.units().unit(dimension.apply(i, j));
                throw origin.of(key)
                        .error(
                                Code.VALUE,
                                "'" + key + "' must be symmetric, but row " + (i + 1) + ", column " + (j + 1) + " is "
                                        + Wording.number(unit.convert(matrix.get(i, j)), 10) + " and row " + (j + 1)
                                        + ", column " + (i + 1) + " is "
                                        + Wording.number(unit.convert(matrix.get(j, i)), 10) + ". Make the two equal.");
            }
        });
        return matrix.plus(-0.5, skew);
    }

    private void requireSize(SparseMatrix matrix, String key, int rows, int columns) {
        if (matrix.rows() != rows || matrix.columns() != columns) {
            throw origin.of(key)
                    .error(
                            Code.VALUE,
                            "'" + key + "' is " + matrix.rows() + " by " + matrix.columns()
                                    + ", which does not fit the rest of '" + given.getName() + "'. Make it " + rows
                                    + " by " + columns + " in size.");
        }
        if (!Double.isFinite(matrix.maxAbs())) {
            throw origin.of(key)
                    .error(
                            Code.VALUE,
                            "'" + key + "' of '" + given.getName()
                                    + "' holds what is no finite number. Check its entries.");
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
                throw origin.of(key)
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
