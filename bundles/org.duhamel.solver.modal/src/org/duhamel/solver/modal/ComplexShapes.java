package org.duhamel.solver.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.duhamel.analysis.result.Motion;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Kinematics;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Vectors;
import org.hipparchus.complex.Complex;

/** Complex shapes, each scaled and turned so that its largest entry is one in the model's units. */
final class ComplexShapes {
    private final Kinematics kinematics;
    private final int[] moving;
    private final double[] sizes;

    /** By shape, its real and its imaginary part for every degree of freedom, in SI. */
    private final List<Matrix> shapes = new ArrayList<>();

    /** @param vectors for each shape, its real and imaginary coordinates as two columns */
    ComplexShapes(MechanicalSystem system, List<Matrix> vectors) {
        kinematics = system.kinematics();
        moving = kinematics.moving();
        sizes = Vectors.of(
                moving.length,
                i -> system.units().size(kinematics.dof(moving[i]).direction().motion()));
        for (Matrix vector : vectors) {
            double[] real = kinematics.expand(vector.column(0));
            double[] imaginary = kinematics.expand(vector.column(1));
            int largest = Vectors.indexOfLargest(Vectors.of(
                    moving.length, i -> Math.hypot(real[moving[i]], imaginary[moving[i]]) / sizes[i]));
            Complex scale =
                    new Complex(sizes[largest]).divide(new Complex(real[moving[largest]], imaginary[moving[largest]]));
            shapes.add(Matrix.of(
                    real.length,
                    2,
                    (i, part) -> part == 0
                            ? real[i] * scale.getReal() - imaginary[i] * scale.getImaginary()
                            : real[i] * scale.getImaginary() + imaginary[i] * scale.getReal()));
        }
    }

    Table table() {
        List<String> labels = Arrays.stream(moving)
                .mapToObj(dof -> kinematics.dof(dof).label())
                .toList();
        Table.Builder table = Table.named("shapes").texts("dof", labels);
        for (int j = 0; j < shapes.size(); j++) {
            Matrix shape = shapes.get(j);
            IntFunction<double[]> shown = part -> IntStream.range(0, moving.length)
                    .mapToDouble(i -> shape.get(moving[i], part) / sizes[i])
                    .map(value -> Math.abs(value) < 1e-12 ? 0 : value)
                    .toArray();
            double[] real = shown.apply(0);
            double[] imaginary = shown.apply(1);
            String name = "mode_" + (j + 1);
            double[] phase = Vectors.of(real.length, i -> Math.atan2(imaginary[i], real[i]));
            table.numbers(name + ".real", Unit.NONE, real)
                    .numbers(name + ".imag", Unit.NONE, imaginary)
                    .numbers(name + ".amplitude", Unit.NONE, real.length, i -> Math.hypot(real[i], imaginary[i]))
                    .numbers(name + ".phase", new Unit("deg", Math.PI / 180), phase);
        }
        return table.build();
    }

    Motion motion(List<String> captions) {
        Optional<IntFunction<double[]>> imaginary =
                Optional.of(j -> shapes.get(j).column(1));
        return new Motion.Shapes("Complex modes", captions, j -> shapes.get(j).column(0), imaginary);
    }
}
