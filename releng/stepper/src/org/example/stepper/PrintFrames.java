package org.example.stepper;

import java.nio.file.Path;
import java.util.Arrays;
import org.duhamel.analysis.result.Motion;
import org.duhamel.api.Simulation;
import org.duhamel.numerics.Progress;

/** Prints the animation of an analysis as CSV: the time, and then each degree of freedom. */
public final class PrintFrames {
    private PrintFrames() {}

    /** @param arguments the model's file, and the name of the analysis */
    public static void main(String[] arguments) {
        Motion motion = Simulation.load(Path.of(arguments[0]))
                .run(arguments[1])
                .result()
                .motions()
                .getFirst();
        Motion.Frames frames = ((Motion.History) motion).frames().apply(Progress.NONE);
        System.out.println(motion.title());
        for (int k = 0; k < frames.times().length; k++) {
            System.out.println(frames.times()[k] + ","
                    + Arrays.toString(frames.displacements().get(k)).replaceAll("[\\[\\] ]", ""));
        }
    }
}
