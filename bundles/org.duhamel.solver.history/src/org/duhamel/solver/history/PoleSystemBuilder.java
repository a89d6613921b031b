package org.duhamel.solver.history;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.duhamel.mechanics.Excitation;
import org.duhamel.mechanics.Signal;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.ComplexMatrix;
import org.duhamel.numerics.history.Pole;
import org.duhamel.numerics.history.PoleSystem;
import org.duhamel.numerics.history.Waveform;
import org.hipparchus.complex.Complex;

/**
 * Builds the {@link PoleSystem} of some poles, loads and outputs.
 *
 * @param loads for each excitation, its force on each coordinate
 * @param waveforms for each excitation, its function of time
 * @param position M·u at time zero
 * @param momentum M·u̇ + C·u at time zero
 */
record PoleSystemBuilder(
        List<Excitation> excitations,
        List<double[]> loads,
        List<Waveform> waveforms,
        double[] position,
        double[] momentum) {
    /** A sum this much smaller than its terms is zero in exact arithmetic. */
    private static final double CANCELLED = 1e-9;

    /** One function of time, with the drive on each pole and its direct part in each output. */
    private record Input(Waveform waveform, ComplexMatrix drive, double[] direct, double[] gross) {
        void add(int output, double value, double size) {
            direct[output] += value;
            gross[output] += size;
        }
    }

    private record Timing(Signal signal, int derivative) {}

    /**
     * With u = Re Σ v·z and ż = λ·z + b·f, the velocity is Re Σ v·(λ·z + b·f), and the acceleration is
     * Re Σ v·(λ²·z + λ·b·f + b·ḟ).
     */
    PoleSystem build(List<Pole> poles, List<ModalOutput> outputs) {
        int size = poles.size();
        ComplexMatrix roots = new ComplexMatrix(size, 1);
        ComplexMatrix start = new ComplexMatrix(size, 1);
        int count = outputs.size();
        ComplexMatrix view = new ComplexMatrix(size, count);
        Map<Timing, Input> inputs = new LinkedHashMap<>();
        Input[][] byOrder = new Input[loads.size()][3];
        for (int e = 0; e < loads.size(); e++) {
            for (int order = 0; order < 3; order++) {
                Waveform waveform = waveforms.get(e).differentiated(order);
                Excitation part = excitations.get(e);
                byOrder[e][order] = inputs.computeIfAbsent(
                        new Timing(part.signal(), part.derivative() + order),
                        _ -> new Input(waveform, new ComplexMatrix(size, 1), new double[count], new double[count]));
                for (int o = 0; o < count; o++) {
                    double direct = outputs.get(o).direct().get(e, order);
                    byOrder[e][order].add(o, direct, Math.abs(direct));
                }
            }
        }
        for (int k = 0; k < size; k++) {
            Pole pole = poles.get(k);
            Complex root = pole.root();
            roots.set(k, 0, root);
            start.set(k, 0, pole.drivenBy(momentum).add(pole.drivenBy(position).multiply(root)));
            List<Complex> drives = Lists.map(loads, pole::drivenBy);
            for (int e = 0; e < loads.size(); e++) {
                byOrder[e][0].drive.set(k, 0, byOrder[e][0].drive.get(k, 0).add(drives.get(e)));
            }
            for (int o = 0; o < count; o++) {
                double[][] motion = outputs.get(o).motion();
                Complex second = pole.seenBy(motion[2]);
                Complex first = pole.seenBy(motion[1]).add(second.multiply(root));
                view.set(k, o, pole.seenBy(motion[0]).add(first.multiply(root)));
                for (int e = 0; e < loads.size(); e++) {
                    addProduct(byOrder[e][0], o, first, drives.get(e));
                    addProduct(byOrder[e][1], o, second, drives.get(e));
                }
            }
        }
        return assemble(roots, start, view, inputs.values());
    }

    private static void addProduct(Input input, int output, Complex a, Complex b) {
        double real = a.getReal() * b.getReal();
        double imaginary = a.getImaginary() * b.getImaginary();
        input.add(output, real - imaginary, Math.abs(real) + Math.abs(imaginary));
    }

    private static PoleSystem assemble(
            ComplexMatrix roots, ComplexMatrix start, ComplexMatrix view, Collection<Input> all) {
        for (Input input : all) {
            Arrays.setAll(
                    input.direct, o -> Math.abs(input.direct[o]) > CANCELLED * input.gross[o] ? input.direct[o] : 0);
        }
        List<Input> used = all.stream()
                .filter(input -> Vectors.maxAbs(input.direct)
                                + Vectors.maxAbs(input.drive.real().data())
                                + Vectors.maxAbs(input.drive.imaginary().data())
                        > 0)
                .toList();
        int size = roots.real().rows();
        ComplexMatrix drive = new ComplexMatrix(size, used.size());
        for (int s = 0; s < used.size(); s++) {
            drive.real().setColumn(s, used.get(s).drive.real().data());
            drive.imaginary().setColumn(s, used.get(s).drive.imaginary().data());
        }
        Matrix direct = Matrix.of(used.size(), view.real().columns(), (s, o) -> used.get(s).direct[o]);
        return new PoleSystem(roots, start, Lists.map(used, Input::waveform), drive, view, direct);
    }
}
