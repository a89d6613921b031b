package org.duhamel.numerics.sparse;

import java.util.List;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.internal.Blas;
import org.duhamel.numerics.internal.Panel;

/** Forward and back substitution through a supernodal factor, for several loads at once. */
final class Substitution {
    /** Up to this many multiplications a supernode is handled by plain loops. */
    private static final int LITTLE_WORK = 400;

    private final List<Supernode> nodes;
    private final List<double[]> panels;
    private final int[] negative;
    private final int count;
    private final double[] gathered;

    Substitution(List<Supernode> nodes, List<double[]> panels, double[] pivots, int count) {
        negative = Vectors.indices(pivots.length, i -> pivots[i] < 0);
        this.nodes = nodes;
        this.panels = panels;
        this.count = count;
        gathered = new double
                [count
                        * nodes.stream()
                                .mapToInt(node -> node.below().length)
                                .max()
                                .orElse(0)];
    }

    /** Overwrites x, in which the loads on one coordinate lie together, with (L·S·Lᵀ)⁻¹·x. */
    void solve(double[] x) {
        for (int s = 0; s < nodes.size(); s++) {
            forward(nodes.get(s), panels.get(s), x);
        }
        for (int row : negative) {
            for (int k = 0; k < count; k++) {
                x[row * count + k] *= -1;
            }
        }
        for (int s = nodes.size() - 1; s >= 0; s--) {
            backward(nodes.get(s), panels.get(s), x);
        }
    }

    private boolean isLittle(double[] panel) {
        return (long) panel.length * count <= LITTLE_WORK;
    }

    private void forward(Supernode node, double[] panel, double[] x) {
        if (isLittle(panel)) {
            forwardPlainly(node, panel, x);
            return;
        }
        int[] below = node.below();
        Panel lower = new Panel(panel, 0, node.height());
        Panel own = new Panel(x, node.first() * count, count);
        Panel rest = new Panel(gathered, 0, count);
        if (count == 1) {
            Blas.divideVector(false, node.width(), lower, own);
            Blas.multiplyVector(false, below.length, node.width(), 1, lower.at(node.width(), 0), own, 0, rest);
        } else {
            Blas.divide(true, count, node.width(), lower, own);
            Blas.multiply(false, true, count, below.length, node.width(), 1, own, lower.at(node.width(), 0), 0, rest);
        }
        for (int i = 0; i < below.length; i++) {
            for (int k = 0; k < count; k++) {
                x[below[i] * count + k] -= gathered[i * count + k];
            }
        }
    }

    private void backward(Supernode node, double[] panel, double[] x) {
        if (isLittle(panel)) {
            backwardPlainly(node, panel, x);
            return;
        }
        int[] below = node.below();
        for (int i = 0; i < below.length; i++) {
            for (int k = 0; k < count; k++) {
                gathered[i * count + k] = x[below[i] * count + k];
            }
        }
        Panel lower = new Panel(panel, 0, node.height());
        Panel own = new Panel(x, node.first() * count, count);
        Panel rest = new Panel(gathered, 0, count);
        if (count == 1) {
            Blas.multiplyVector(true, below.length, node.width(), -1, lower.at(node.width(), 0), rest, 1, own);
            Blas.divideVector(true, node.width(), lower, own);
        } else {
            Blas.multiply(false, false, count, node.width(), below.length, -1, rest, lower.at(node.width(), 0), 1, own);
            Blas.divide(false, count, node.width(), lower, own);
        }
    }

    private static int row(Supernode node, int i) {
        return i < node.width() ? node.first() + i : node.below()[i - node.width()];
    }

    private void forwardPlainly(Supernode node, double[] panel, double[] x) {
        int height = node.height();
        for (int k = 0; k < count; k++) {
            for (int j = 0; j < node.width(); j++) {
                int own = (node.first() + j) * count + k;
                x[own] /= panel[j * height + j];
                for (int i = j + 1; i < height; i++) {
                    x[row(node, i) * count + k] -= panel[j * height + i] * x[own];
                }
            }
        }
    }

    private void backwardPlainly(Supernode node, double[] panel, double[] x) {
        int height = node.height();
        for (int k = 0; k < count; k++) {
            for (int j = node.width() - 1; j >= 0; j--) {
                int own = (node.first() + j) * count + k;
                for (int i = j + 1; i < height; i++) {
                    x[own] -= panel[j * height + i] * x[row(node, i) * count + k];
                }
                x[own] /= panel[j * height + j];
            }
        }
    }
}
