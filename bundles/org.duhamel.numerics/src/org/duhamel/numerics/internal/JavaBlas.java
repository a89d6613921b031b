package org.duhamel.numerics.internal;

import org.duhamel.numerics.internal.Panel.Operand;
import org.netlib.blas.Dgemm;
import org.netlib.blas.Dgemv;
import org.netlib.blas.Dsyrk;
import org.netlib.blas.Dtrsm;

/** The routines from Netlib's translation of the reference BLAS to Java, for where OpenBLAS cannot be loaded. */
final class JavaBlas implements BlasRoutines {
    private static String letter(boolean transposed) {
        return transposed ? "T" : "N";
    }

    @Override
    public void multiply(int m, int n, int k, double alpha, Operand a, Operand b, double beta, Panel c) {
        Dgemm.dgemm(
                letter(a.transposed()),
                letter(b.transposed()),
                m,
                n,
                k,
                alpha,
                a.panel().data(),
                a.panel().start(),
                a.panel().stride(),
                b.panel().data(),
                b.panel().start(),
                b.panel().stride(),
                beta,
                c.data(),
                c.start(),
                c.stride());
    }

    @Override
    public void multiplyVector(boolean transpose, int m, int n, double alpha, Panel a, Panel x, double beta, Panel y) {
        Dgemv.dgemv(
                letter(transpose),
                m,
                n,
                alpha,
                a.data(),
                a.start(),
                a.stride(),
                x.data(),
                x.start(),
                1,
                beta,
                y.data(),
                y.start(),
                1);
    }

    @Override
    public void addSquare(int n, int k, double alpha, Panel a, Panel c) {
        Dsyrk.dsyrk("L", "N", n, k, alpha, a.data(), a.start(), a.stride(), 1, c.data(), c.start(), c.stride());
    }

    @Override
    public void divide(boolean transpose, int m, int n, Panel lower, Panel b) {
        Dtrsm.dtrsm(
                "R",
                "L",
                letter(transpose),
                "N",
                m,
                n,
                1,
                lower.data(),
                lower.start(),
                lower.stride(),
                b.data(),
                b.start(),
                b.stride());
    }
}
