package org.duhamel.numerics.eigen;

import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Memory;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SingularException;
import org.duhamel.numerics.SparseMatrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.sparse.Elimination;
import org.duhamel.numerics.sparse.Ldl;

/** Static condensation: the coordinates that are not kept take the deflection that leaves them without force. */
public final class Condensation {
    private final SparseMatrix stiffness;
    private final int[] kept;
    private final int[] followers;
    private final Ldl followerStiffness;

    /**
     * Coordinates without any stiffness stay at zero.
     *
     * @throws SingularException if the followers form a mechanism while the kept coordinates are held
     */
    public Condensation(SparseMatrix stiffness, int[] nodeOf, int[] kept, Progress progress) {
        this.stiffness = stiffness;
        this.kept = kept;
        int[] position = Vectors.positions(stiffness.rows(), kept);
        int[] others = Vectors.indices(position.length, i -> position[i] < 0 && !stiffness.isEmptyRow(i));
        followers = others;
        SparseMatrix among = stiffness.select(others, others);
        try {
            followerStiffness = Ldl.positive(among, new Elimination(among, Vectors.select(nodeOf, others)), progress);
        } catch (SingularException e) {
            throw new SingularException(others[e.coordinate()], e.negative());
        }
    }

    /** The stiffness that the kept coordinates feel. */
    public Matrix stiffness() {
        if (followers.length == 0) {
            return stiffness.select(kept, kept).toDense();
        }
        Memory.require(
                6.0 * stiffness.rows() * kept.length,
                "Condensing to " + kept.length + " degrees of freedom",
                "Ask for fewer modes, or keep fewer degrees of freedom.");
        return stiffness
                .select(kept, Vectors.range(stiffness.rows()))
                .timesAccurately(expand(Matrix.identity(kept.length)))
                .symmetrised();
    }

    /** Whole deflections from those of the kept coordinates. */
    public Matrix expand(Matrix shapes) {
        Matrix whole = new Matrix(stiffness.rows(), shapes.columns());
        whole.setRows(kept, shapes);
        if (followers.length > 0) {
            Matrix forces =
                    stiffness.select(followers, kept).timesAccurately(shapes).scaled(-1);
            whole.setRows(followers, followerStiffness.solveAccurately(forces));
        }
        return whole;
    }

    /** The deflections under loads while the kept coordinates are held. */
    public Matrix heldDeflection(Matrix loads) {
        Matrix whole = new Matrix(stiffness.rows(), loads.columns());
        whole.setRows(followers, followerStiffness.solveAccurately(loads.selectRows(followers)));
        return whole;
    }
}
