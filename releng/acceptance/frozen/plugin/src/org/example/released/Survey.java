package org.example.released;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.duhamel.analysis.Analysis;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.result.Charts;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.Damping;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Equilibrium;
import org.duhamel.mechanics.Loading;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Modes;
import org.duhamel.mechanics.Response;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.problem.Code;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Matrix;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.SparseMatrix;

/** Asks a system for all that it could be asked, and tabulates the answers in SI. */
public final class Survey implements Analysis {
    @Override
    public Computation prepare(AnalysisContext context) {
        MechanicalSystem system = context.system();
        system.requireMass(context.arguments().place());
        Loading load = context.load("load").requireStatic();
        Curve curve = context.curve("curve");
        Signal signal = context.signals("signal").getFirst();
        List<Response> outputs = context.outputs();
        return progress -> {
            Modes modes = system.lowestModes(system.modeLimit(), progress.part(0, 0.5));
            Equilibrium rest = system.equilibrium(Loading.none(load.place()).plus(2, load), progress);
            Map<String, Double> facts = ofVibration(system, modes, progress);
            facts.putAll(ofRest(context, load, progress));
            facts.put("spectrum", curve.at(modes.omega(0) / (2 * Math.PI), 0.05));
            facts.put("impulse", signal.waveform().apply(3).differentiated(-1).new Cursor().value(3));
            facts.put("rest", rest.coordinates()[0]);
            context.note(
                    Code.VALUE, system.space() + " with " + system.coordinate(0).label() + " in " + modes.describe());
            Table frequencies = Table.named("frequencies")
                    .counter("mode", modes.count())
                    .numbers("omega", Unit.RADIAN_PER_SECOND, modes.count(), modes::omega)
                    .build();
            return new Result(
                    List.of("The mass is in "
                            + context.units().unit(Dimension.MASS).symbol() + "."),
                    List.of(
                            Table.ofResponses("outputs", outputs)
                                    .perResponse(
                                            "value",
                                            outputs,
                                            o -> outputs.get(o).valueAt(rest)
                                                    + outputs.get(o).offset())
                                    .summarised(),
                            Table.named("facts")
                                    .texts("fact", List.copyOf(facts.keySet()))
                                    .numbers(
                                            "value",
                                            Unit.NONE,
                                            facts.values().stream()
                                                    .mapToDouble(value -> value)
                                                    .toArray())
                                    .build(),
                            frequencies),
                    List.of(Charts.against(frequencies, "mode", List.of("omega"), "Frequencies", false, false)));
        };
    }

    private static Map<String, Double> ofVibration(MechanicalSystem system, Modes modes, Progress progress) {
        Damping damping = system.damping(progress);
        Matrix first = modes.first(1).shapes();
        Map<String, Double> facts = new LinkedHashMap<>();
        facts.put("eigenvalue", modes.eigenvalues()[0]);
        facts.put(
                "modal_stiffness",
                system.stiffness().toDense().congruence(first).get(0, 0));
        facts.put("modal_mass", first.transposeTimes(system.mass().times(first)).get(0, 0));
        facts.put("modal_damping", modes.damping(damping).get(0, 0));
        facts.put(
                "inherent_damping",
                first.transposeTimes(damping.force(system, () -> modes, first)).get(0, 0));
        facts.put("dashpots", system.dashpots().maxAbs());
        facts.put("effective_mass", Math.pow(modes.participation(Direction.UX)[0], 2));
        facts.put("captured_mass", modes.capturedMass(Direction.translation(0)));
        facts.put("total_mass", system.totalMass(Direction.UX));
        facts.put("free_mass", system.freeMasses()[0]);
        facts.put("base_inertia", system.baseInertia(Direction.UX)[0]);
        return facts;
    }

    private static Map<String, Double> ofRest(AnalysisContext context, Loading load, Progress progress) {
        MechanicalSystem system = context.system();
        double[] force = system.staticForce(load);
        Map.Entry<MechanicalSystem, int[]> kept =
                system.keeping(context.arguments().get("at"));
        int at = kept.getValue()[0];
        SparseMatrix tied = system.preloaded(load, progress).tiedStiffness(List.of(force));
        Loading shaking = system.baseAcceleration(Direction.UX, load.place());
        Map<String, Double> facts = new LinkedHashMap<>();
        facts.put(
                "flexibility",
                kept.getKey()
                        .deflections(Matrix.identity(system.size()), progress)
                        .get(at, at));
        facts.put(
                "deflection",
                system.deflections(Matrix.ofColumn(force), progress).get(at, 0));
        facts.put("stiffness", tied.plus(-1, system.stability()).diagonal()[0]);
        facts.put("sway", system.equilibrium(shaking, progress).coordinates()[at]);
        return facts;
    }
}
