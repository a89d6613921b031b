package org.duhamel.solver.spectrum;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.duhamel.analysis.AnalysisContext;
import org.duhamel.analysis.DesignSpectrum;
import org.duhamel.analysis.ModalCombination;
import org.duhamel.analysis.accuracy.Answers;
import org.duhamel.mechanics.Response;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/** Warns where a column of a response spectrum's estimates, or the spectrum itself, is unreliable. */
record SpectrumAdvice(AnalysisContext context, List<Response> outputs, SpectrumSolution solution) {
    /** A column this far from the right estimate gets a note, and one as far as the next a warning. */
    private static final double NOTABLE = 0.05;

    private static final double GROSS = 0.25;

    /** The share of the mass that codes ask the modes to capture. */
    private static final double ENOUGH_MASS = 0.9;

    void give(Demand demand, List<BaseComponent> components) {
        List<ModalCombination> combined = solution.combinations;
        flag(
                o -> combined.get(o).cqc(),
                o -> solution.estimates[o],
                "Stiff modes and the missing mass follow the ground as a rigid body does, in phase, and so add with their signs. 'srss' and 'cqc' take them as independent",
                "'estimate'");
        flag(
                o -> combined.get(o).srss(),
                o -> combined.get(o).cqc(),
                "Some modes have close frequencies, and move together. 'srss' takes them as independent",
                "'cqc' or 'estimate'");
        solution.reactions.advise(List.of(solution.estimates));
        for (BaseComponent component : components) {
            double captured = solution.modes.capturedMass(component.direction());
            if (captured < ENOUGH_MASS) {
                context.note(
                        Code.ACCURACY,
                        "The modes used capture " + Wording.number(100 * captured, 4) + "% of the mass in "
                                + component.direction() + ". Where a code asks for 90%, raise 'modes'.");
            }
        }
        if (demand instanceof Demand.Designed designed) {
            warnOfFloor(
                    designed.spectrum(),
                    components.stream().mapToDouble(BaseComponent::scale).max().orElse(1));
        }
    }

    /** An output is measured against the largest of its kind, so that one that is next to nothing raises no alarm. */
    private void flag(IntToDoubleFunction given, IntToDoubleFunction right, String cause, String better) {
        int count = outputs.size();
        double[] sizes = Answers.largestAlike(
                outputs, Vectors.of(count, o -> Math.max(given.applyAsDouble(o), right.applyAsDouble(o))));
        double[] gaps = Vectors.of(
                count, o -> sizes[o] == 0 ? 0 : (given.applyAsDouble(o) - right.applyAsDouble(o)) / sizes[o]);
        int worst = Vectors.indexOfLargest(gaps);
        if (Math.abs(gaps[worst]) > NOTABLE) {
            Response output = outputs.get(worst);
            BiConsumer<Code, String> report = Math.abs(gaps[worst]) > GROSS ? context::warn : context::note;
            report.accept(
                    Code.ACCURACY,
                    cause + ", which for '" + output.label() + "' gives "
                            + output.unit().format(given.applyAsDouble(worst)) + " in place of "
                            + output.unit().format(right.applyAsDouble(worst)) + ". Use " + better + ".");
        }
    }

    /** A behaviour factor that is applied as a scale misses the floor of the code's design spectrum. */
    private void warnOfFloor(DesignSpectrum spectrum, double scale) {
        for (int j = 0; j < solution.psa.length && scale < 1; j++) {
            double floor = spectrum.scale() * spectrum.curve().ordinate().floor(solution.omegas[j] / (2 * Math.PI));
            if (scale * solution.psa[j] < floor) {
                Unit unit = context.units().unit(Dimension.ACCELERATION);
                context.arguments()
                        .get("scale")
                        .warn(
                                Code.VALUE,
                                "This scale takes mode " + (j + 1) + " down to " + unit.format(scale * solution.psa[j])
                                        + ", under the floor of " + unit.format(floor)
                                        + " that the design spectrum of '"
                                        + spectrum.curve().name()
                                        + "' has. If it stands for a behaviour factor, give the curve 'q' instead.");
                return;
            }
        }
    }
}
