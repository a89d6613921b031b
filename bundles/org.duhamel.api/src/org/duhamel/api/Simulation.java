package org.duhamel.api;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.analysis.result.Result;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Severity;
import org.duhamel.model.problem.Source;
import org.duhamel.numerics.Progress;

/**
 * A model with its parameters, ready to run. It never changes, and any number of threads may use it at once.
 *
 * {@snippet :
 * Simulation frame = Simulation.load(Path.of("earthquake.sdyn")).with("stiffness", "40 kip/in");
 * double[] periods = frame.run("Modes").table("modes").numbers("period");
 * }
 */
public final class Simulation {
    private final Source source;
    private final Map<String, String> values;

    private Simulation(Source source, Map<String, String> values) {
        this.source = source;
        this.values = values;
    }

    /**
     * The model in a file.
     *
     * @throws ModelException if the file cannot be read
     */
    public static Simulation load(Path file) {
        return new Simulation(ModelReader.load(file), Map.of());
    }

    /** The model in a text, whose paths start from the current folder. */
    public static Simulation parse(String text) {
        return parse(text, Path.of(""));
    }

    /** The model in a text, whose paths start from a folder. */
    public static Simulation parse(String text, Path folder) {
        return new Simulation(new Source("model", folder, text), Map.of());
    }

    /** The same model with another value for a {@code let}, written as after {@code --set}: "40 kip/in". */
    public Simulation with(String parameter, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(parameter.replace(" ", ""), value);
        return new Simulation(source, changed);
    }

    /** The same model with another value for a {@code let} that is a pure number. */
    public Simulation with(String parameter, double value) {
        return with(parameter, Double.toString(value));
    }

    /**
     * The errors, warnings and notes that can be found without solving.
     *
     * @throws IllegalArgumentException if a parameter was set that the model lacks
     */
    public List<Problem> check() {
        return open().problems();
    }

    /**
     * The names of the analyses, in the order of the text.
     *
     * @throws ModelException with the first error, if the model has any
     */
    public List<String> analyses() {
        return List.copyOf(sound(open()).analyses().keySet());
    }

    /**
     * Runs one analysis.
     *
     * @throws ModelException with the first error, if the model has any or allows no answer
     * @throws IllegalArgumentException if the model lacks the analysis, or a parameter that was set
     */
    public Solution run(String analysis) {
        return run(analysis, Progress.NONE);
    }

    /** As {@link #run(String)}, with a listener that may cancel the run. */
    public Solution run(String analysis, Progress progress) {
        Session session = sound(open());
        if (!session.analyses().containsKey(analysis)) {
            throw missing("analysis", analysis, session.analyses().keySet());
        }
        Optional<Result> result = session.run(analysis, progress);
        sound(session);
        return new Solution(result.orElseThrow(), session.problems());
    }

    private Session open() {
        Session session = ModelReader.open(
                source,
                values.entrySet().stream()
                        .map(entry -> ModelReader.setting(entry.getKey(), entry.getValue(), Path.of("")))
                        .toList(),
                Extensions.installed());
        session.expansion().ifPresent(expansion -> {
            for (String name : values.keySet()) {
                if (!expansion.parameterNames().contains(name)) {
                    throw missing("parameter", name, expansion.parameterNames());
                }
            }
        });
        return session;
    }

    private IllegalArgumentException missing(String what, String name, Collection<String> known) {
        return new IllegalArgumentException(source.name() + " has no " + what + " '" + name + "'. "
                + Advice.choices(name, known).text());
    }

    private static Session sound(Session session) {
        for (Problem problem : session.problems()) {
            if (problem.severity() == Severity.ERROR) {
                throw new ModelException(problem);
            }
        }
        return session;
    }
}
