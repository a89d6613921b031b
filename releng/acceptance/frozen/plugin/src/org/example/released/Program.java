package org.example.released;

import java.nio.file.Path;
import org.duhamel.api.Simulation;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Problem;
import org.duhamel.numerics.Progress;

/** Uses the Java API on the model chain.sdyn. */
public final class Program {
    private Program() {}

    public static void main(String[] arguments) {
        Simulation chain = Simulation.load(Path.of("chain.sdyn")).with("k", "0.8 kN/m");
        System.out.println(chain.analyses() + " " + chain.check());
        System.out.println(
                chain.run("Survey", Progress.NONE).table("frequencies").numbers("omega")[0]);
        try {
            chain.with("height", 0).run("Survey");
        } catch (ModelException e) {
            Problem problem = e.problem();
            System.out.println(problem.severity().name() + " " + problem.code().name() + " "
                    + problem.place().line() + " " + problem.place().quote());
        }
    }
}
