package org.duhamel.signals.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.analysis.DeferrableTool;
import org.duhamel.analysis.Samples;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Limits;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Vectors;

/**
 * Butterworth filters, as second-order sections made by the bilinear transform. Run forwards and backwards they shift
 * no phase, and halve the amplitude at each corner. Beyond its ends the signal gets a {@link Continuation}, so that
 * nothing rings there. A causal filter starts from rest where the signal starts at zero.
 */
public final class Filter implements DeferrableTool {
    private static final int HIGHEST = 16;

    /** y = b₀·x + b₁·x₋₁ + b₂·x₋₂ − a₁·y₋₁ − a₂·y₋₂. */
    private record Section(double b0, double b1, double b2, double a1, double a2) {
        void run(double[] values, boolean backwards) {
            double first = 0;
            double second = 0;
            for (int k = 0; k < values.length; k++) {
                int i = backwards ? values.length - 1 - k : k;
                double output = b0 * values[i] + first;
                first = b1 * values[i] - a1 * output + second;
                second = b2 * values[i] - a2 * output;
                values[i] = output;
            }
        }
    }

    @Override
    public Signal apply(String name, Signal source, Arguments arguments) {
        Samples samples = Samples.of(source, arguments.get("signal"));
        int order = arguments.get("order").integer();
        if (order > HIGHEST) {
            throw arguments.get("order").error(Code.VALUE, "'order' can be at most " + HIGHEST + ". Lower it.");
        }
        List<String> keys =
                Stream.of("high_pass", "low_pass").filter(arguments::has).toList();
        if (keys.isEmpty()
                || keys.size() == 2
                        && arguments.get("high_pass").frequency()
                                >= arguments.get("low_pass").frequency()) {
            throw arguments
                    .place()
                    .error(
                            Code.KEY,
                            "A filter keeps what lies above 'high_pass' and below 'low_pass'. Give one of them, or both with 'high_pass' the lower.");
        }

        double[] values = samples.values().clone();
        boolean causal = arguments.get("causal").flag();
        for (String key : keys) {
            boolean high = "high_pass".equals(key);
            List<Section> sections = sections(arguments.get(key), high, order, samples.step());
            double period = 1 / (arguments.get(key).frequency() * samples.step());
            boolean fromRest = causal && Math.abs(values[0]) <= 1e-12 * Vectors.maxAbs(values);
            int pad = fromRest ? 0 : (int) Math.min(Limits.SAMPLES / 2, Math.ceil(3 * order * period));
            double[] padded = Continuation.of(values, pad, causal ? 0 : pad, period);
            sections.forEach(section -> section.run(padded, false));
            if (!causal) {
                sections.forEach(section -> section.run(padded, true));
            }
            System.arraycopy(padded, pad, values, 0, values.length);
        }
        return samples.with(values).signal(name, source.dimension());
    }

    private static List<Section> sections(Argument corner, boolean high, int order, double step) {
        if (corner.frequency() * step >= 0.5) {
            throw corner.error(
                    Code.VALUE,
                    "Samples " + Unit.SECOND.format(step) + " apart hold nothing from " + Unit.HERTZ.format(0.5 / step)
                            + " up. Give a lower corner.");
        }
        double k = Math.tan(Math.PI * corner.frequency() * step);
        double sign = high ? -1 : 1;
        List<Section> sections = new ArrayList<>();
        for (int pair = 0; pair < order / 2; pair++) {
            double loss = 2 * k * Math.sin(Math.PI * (2 * pair + 1) / (2 * order));
            double scale = 1 / (1 + loss + k * k);
            double gain = high ? scale : k * k * scale;
            sections.add(new Section(gain, 2 * sign * gain, gain, 2 * (k * k - 1) * scale, (1 - loss + k * k) * scale));
        }
        if (order % 2 == 1) {
            double gain = (high ? 1 : k) / (1 + k);
            sections.add(new Section(gain, sign * gain, 0, (k - 1) / (1 + k), 0));
        }
        return sections;
    }
}
