package org.duhamel.numerics.history;

import java.util.List;
import org.duhamel.numerics.Matrix;

/** The state of a {@link PoleSystem} at one time, with its inputs as the current pieces give them. */
final class PoleState {
    final double[] real;
    final double[] imaginary;
    /** By input, the derivatives of its polynomial. */
    final double[][] polynomial;
    /** By input, its sinusoid. */
    final double[] sine;
    /** By input, its sinusoid a quarter period later. */
    final double[] cosine;

    final double[] values;
    double time;

    private final List<Waveform> inputs;

    PoleState(PoleSystem system) {
        inputs = system.inputs();
        real = new double[system.size()];
        imaginary = new double[system.size()];
        polynomial = new double[inputs.size()][Waveform.TERMS];
        sine = new double[inputs.size()];
        cosine = new double[inputs.size()];
        values = new double[inputs.size()];
    }

    void readInputs(int[] pieces) {
        for (int s = 0; s < pieces.length; s++) {
            Waveform input = inputs.get(s);
            for (int p = 0; p < input.termCount(); p++) {
                polynomial[s][p] = input.polynomial(p, pieces[s], time);
            }
            if (input.omega() > 0) {
                sine[s] = input.sinusoid(0, pieces[s], time);
                cosine[s] = input.sinusoid(1, pieces[s], time) / input.omega();
            }
            values[s] = polynomial[s][0] + sine[s];
        }
    }

    /** A derivative of an input. */
    double derivative(int input, int order) {
        double turned = order % 2 == 0 ? sine[input] : cosine[input];
        return polynomial[input][order]
                + (turned == 0 ? 0 : Math.pow(inputs.get(input).omega(), order) * (order % 4 < 2 ? turned : -turned));
    }

    ComplexMatrix coordinates() {
        return new ComplexMatrix(Matrix.ofColumn(real), Matrix.ofColumn(imaginary));
    }

    double output(PoleSystem system, int output) {
        return system.output(output, real, imaginary, values);
    }
}
