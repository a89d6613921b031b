package org.duhamel.mechanics.element;

import java.util.Arrays;
import org.duhamel.numerics.SparseVector;

/** The local degrees of freedom of one element, each a sum of multiples of the structure's. One serves all elements. */
public final class LocalDofs {
    private int[] locals = new int[64];
    private int[] dofs = new int[64];
    private double[] weights = new double[64];
    private int count;

    /** Makes a local degree of freedom move by so much more for each unit of one of the structure's. */
    public void add(int local, int dof, double weight) {
        if (count == dofs.length) {
            locals = Arrays.copyOf(locals, 2 * count);
            dofs = Arrays.copyOf(dofs, 2 * count);
            weights = Arrays.copyOf(weights, 2 * count);
        }
        locals[count] = local;
        dofs[count] = dof;
        weights[count] = weight;
        count += weight == 0 ? 0 : 1;
    }

    /** The same for each entry of a combination. */
    public void add(int local, SparseVector combination) {
        for (int k = 0; k < combination.count(); k++) {
            add(local, combination.index(k), combination.value(k));
        }
    }

    /** Forgets all that was added. */
    public LocalDofs clear() {
        count = 0;
        return this;
    }

    /** The number of terms. */
    public int count() {
        return count;
    }

    /** The local degree of freedom of a term. */
    public int local(int term) {
        return locals[term];
    }

    /** The structure's degree of freedom of a term. */
    public int dof(int term) {
        return dofs[term];
    }

    /** The weight of a term. */
    public double weight(int term) {
        return weights[term];
    }

    /** Writes the local values that go with values on all the structure's degrees of freedom, and returns them. */
    public double[] gather(double[] all, double[] local) {
        Arrays.fill(local, 0);
        for (int k = 0; k < count; k++) {
            local[locals[k]] += weights[k] * all[dofs[k]];
        }
        return local;
    }

    /** Adds local forces to those on all the structure's degrees of freedom. */
    public void scatter(double[] local, double[] all) {
        for (int k = 0; k < count; k++) {
            all[dofs[k]] += weights[k] * local[locals[k]];
        }
    }

    /** A combination of the local degrees of freedom, as one of the structure's. */
    public SparseVector combine(double[] factors) {
        SparseVector sum = SparseVector.ZERO;
        for (int k = 0; k < count; k++) {
            sum = factors[locals[k]] == 0 ? sum : sum.plus(factors[locals[k]], SparseVector.of(dofs[k], weights[k]));
        }
        return sum;
    }
}
