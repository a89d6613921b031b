package org.duhamel.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.duhamel.analysis.result.Result;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Responses;
import org.duhamel.model.core.Model;
import org.duhamel.model.core.Output;
import org.duhamel.model.core.Pluggable;
import org.duhamel.model.eval.Expansion;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Instance;
import org.duhamel.model.eval.Setting;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.ModelException;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problem;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;
import org.duhamel.numerics.NumericalException;
import org.duhamel.numerics.Progress;

/**
 * One model, checked and ready to run. The editor, the workbench and the command line all go through here. A session is
 * for one thread at a time.
 */
public final class Session {
    private final Source source;
    private final Problems problems;
    private final Map<String, Declared> analyses = new LinkedHashMap<>();
    private Optional<Expansion> expansion = Optional.empty();
    private Optional<MechanicalSystem> system = Optional.empty();
    private Optional<Definitions> definitions = Optional.empty();

    private Session(Source source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /**
     * Checks a model as far as that can be done without solving it.
     *
     * @param model empty where the text could not be parsed
     */
    public static Session open(
            Optional<Model> model, Source source, List<Setting> settings, Extensions extensions, Problems problems) {
        Session session = new Session(source, problems);
        Place start = new Place(source, 0, 0);
        extensions.faults().forEach(fault -> problems.warn(start, Code.PLUGIN, fault));
        try {
            model.ifPresent(parsed -> problems.attempt(
                    () -> session.check(new Expansion(parsed, source, settings, problems), extensions)));
        } catch (NumericalException e) {
            problems.add(
                    start.error(Code.SOLVER, String.valueOf(e.getMessage())).problem());
        }
        return session;
    }

    private void check(Expansion expanded, Extensions extensions) {
        expansion = Optional.of(expanded);
        List<Damping.Rule> dampings = new ArrayList<>();
        for (Instance<Pluggable> instance : expanded.all(Pluggable.class)) {
            Family family = Family.of(instance.declaration());
            problems.attempt(() -> {
                if (family == Family.ANALYSIS) {
                    analyses.put(instance.name(), Declared.of(instance, expanded, extensions));
                } else if (family != Family.SIGNAL) {
                    Declared declared = Declared.of(instance, expanded, extensions);
                    dampings.add(declared.call(DampingKind.class, kind -> kind.define(declared.arguments())));
                }
            });
        }
        Definitions defined = new Definitions(expanded, extensions);
        definitions = Optional.of(defined);
        system = MechanicalSystem.of(expanded, dampings);
        system.ifPresent(built -> {
            defined.readLoads(built);
            Responses responses = built.responses(false);
            expanded.all(Output.class).forEach(output -> problems.attempt(() -> responses.declared(output)));
            analyses.values()
                    .forEach(analysis -> problems.attempt(() -> analysis.call(Analysis.class, kind -> {
                        if (analysis.arguments().has("preload")) {
                            built.staticForce(defined.load(analysis.arguments().get("preload")));
                        }
                        return kind.prepare(new AnalysisContext(analysis.arguments(), built, defined));
                    })));
        });
    }

    public Source source() {
        return source;
    }

    /** What has been found so far, by checking and by running. */
    public List<Problem> problems() {
        return problems.list();
    }

    public boolean hasErrors() {
        return problems.hasErrors();
    }

    /** The model with its loops unrolled, if it got that far. */
    public Optional<Expansion> expansion() {
        return expansion;
    }

    /** The structure, if it has no faults. */
    public Optional<MechanicalSystem> system() {
        return system;
    }

    /** The names of the analyses in the order of the text, each with its kind. */
    public Map<String, Kind> analyses() {
        Map<String, Kind> kinds = new LinkedHashMap<>();
        analyses.forEach((name, declared) -> kinds.put(name, declared.kind()));
        return kinds;
    }

    /**
     * Runs an analysis. If it fails, the reason is added to the problems.
     *
     * @throws IllegalArgumentException if the model has no such analysis, or did not pass its checks
     * @throws CancellationException if the progress cancels it
     */
    public Optional<Result> run(String name, Progress progress) {
        Declared analysis = analyses.get(name);
        if (analysis == null || system.isEmpty()) {
            throw new IllegalArgumentException("The analysis '" + name + "' is not ready to run");
        }
        try {
            return Optional.of(analysis.call(Analysis.class, kind -> {
                boolean preloaded = analysis.arguments().has("preload");
                MechanicalSystem loaded = preloaded
                        ? system.orElseThrow()
                                .preloaded(
                                        definitions
                                                .orElseThrow()
                                                .load(analysis.arguments().get("preload")),
                                        progress.part(0, 0.2))
                        : system.orElseThrow();
                return kind.prepare(new AnalysisContext(analysis.arguments(), loaded, definitions.orElseThrow()))
                        .run(progress.part(preloaded ? 0.2 : 0, 1));
            }));
        } catch (ModelException e) {
            problems.add(e.problem());
            return Optional.empty();
        }
    }
}
