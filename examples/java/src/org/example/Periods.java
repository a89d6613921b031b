package org.example;

import java.nio.file.Path;
import java.util.Arrays;
import org.duhamel.api.Simulation;
import org.duhamel.api.Solution;

/** Prints the periods of the earthquake example, with stiffer storeys. */
public final class Periods {
    private Periods() {}

    public static void main(String[] arguments) {
        Simulation frame = Simulation.load(Path.of(arguments[0])).with("stiffness", "40 kip/in");
        Solution modes = frame.run("Modes");
        modes.problems().forEach(System.err::println);
        double[] periods = modes.table("modes").numbers("period");
        System.out.println(Arrays.toString(periods));
    }
}
