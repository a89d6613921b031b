package org.duhamel.signals.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.duhamel.analysis.Curve;
import org.duhamel.analysis.Fit;
import org.duhamel.analysis.Once;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.SpectrumTarget;
import org.duhamel.analysis.SuiteTool;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Wording;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.Lists;
import org.duhamel.numerics.Parallel;
import org.duhamel.numerics.Progress;
import org.duhamel.numerics.Vectors;
import org.duhamel.numerics.history.Waveform;

/** Records that are each altered until their spectrum follows a design spectrum, and that end at rest. */
public final class Matched implements SuiteTool {
    private static final RecentResults<SpectralMatching.Outcome> RECENT = new RecentResults<>();

    /** The samples to a cycle of the shortest period, and the cycles of the longest that a record must last. */
    private static final int PER_CYCLE = 8;

    private static final int CYCLES = 5;

    private static final int FEWEST_STEPS = 32;

    private static final int MOST_SAMPLES = 2_000_000;

    @Override
    public List<Signal> apply(List<String> names, List<Signal> sources, Curve curve, Arguments arguments) {
        SpectrumTarget target = SpectrumTarget.of(curve, arguments);
        SeedRecords seedRecords = new SeedRecords(sources, arguments);
        List<Shaking> records = seedRecords.records();
        Once<List<SpectralMatching.Outcome>> outcomes = new Once<>(() -> match(target, seedRecords, arguments));
        return Lists.of(records.size(), r -> {
            Signal standIn = resampled(seedRecords.atHand(r), seedRecords, target, arguments)
                    .signal(names.get(r), Dimension.ACCELERATION);
            Supplier<Waveform> values = () -> {
                seedRecords.repeatWarnings();
                warnOfMisses(outcomes.get(), records, target, arguments);
                return outcomes.get().get(r).waveform();
            };
            Fit fit = new Fit(target, records.get(r), () -> seedRecords.factor(records.get(r), target), true);
            return fit.signal(standIn, values);
        });
    }

    private static List<SpectralMatching.Outcome> match(
            SpectrumTarget target, SeedRecords seedRecords, Arguments arguments) {
        List<Shaking> records = seedRecords.records();
        List<Samples> seeds = Lists.map(records, record -> resampled(record, seedRecords, target, arguments));
        SpectralMatching.Outcome[] outcomes = new SpectralMatching.Outcome[records.size()];
        Parallel.forEach(
                outcomes.length,
                Progress.NONE,
                (r, _) -> outcomes[r] = RECENT.of(target, List.of(seeds.get(r)), () -> {
                    Samples seed = seeds.get(r);
                    double factor = seedRecords.factor(records.get(r), target);
                    return new SpectralMatching(seed.with(Vectors.scaled(factor, seed.values())), target).run();
                }));
        return Arrays.asList(outcomes);
    }

    /** The same record at a step that holds the shortest period, and with zeros after it if it is too short. */
    private static Samples resampled(
            Shaking original, SeedRecords seedRecords, SpectrumTarget target, Arguments arguments) {
        Samples record = seedRecords.samples(original);
        double longest = target.from() / PER_CYCLE * (1 + 1e-9);
        // A signal without samples of its own comes with far more than are needed.
        double parts = original.signal().step().isEmpty() && record.step() < longest
                ? 1 / Math.floor(Math.min(longest, original.end() / FEWEST_STEPS) / record.step())
                : Math.ceil(record.step() / longest);
        double step = record.step() / parts;
        double[] values = record.values();
        double own = parts * (values.length - 1);
        double steps = Math.max(own, Math.ceil(CYCLES * target.to() / step * (1 - 1e-9)));
        if (steps >= MOST_SAMPLES) {
            Argument key = arguments.get("periods");
            throw key.error(
                    Code.LIMIT,
                    "Matching these periods needs a step of " + Unit.SECOND.format(step) + " over "
                            + Unit.SECOND.format(steps * step) + ", which is more than the limit of "
                            + Wording.count(MOST_SAMPLES, "sample")
                            + ". Narrow the range, or trim the record.");
        }
        return new Samples(step, Vectors.of((int) steps + 1, i -> {
            int before = (int) Math.min(i / parts, values.length - 2);
            return i > own ? 0 : values[before] + (i / parts - before) * (values[before + 1] - values[before]);
        }));
    }

    private static void warnOfMisses(
            List<SpectralMatching.Outcome> outcomes,
            List<Shaking> records,
            SpectrumTarget target,
            Arguments arguments) {
        double[] misfits = Vectors.of(outcomes, SpectralMatching.Outcome::misfit);
        int[] missed = Vectors.indices(misfits.length, r -> !outcomes.get(r).isWithinTolerance());
        if (missed.length == 0) {
            return;
        }
        int worst = missed[Vectors.indexOfLargest(Vectors.select(misfits, missed))];
        String message = "'" + records.get(worst).signal().name() + "' could not be brought safely within 10% of "
                + target.describe()
                + ": at "
                + Unit.SECOND.format(outcomes.get(worst).period()) + " it stays "
                + Wording.percent(Math.abs(misfits[worst])) + (misfits[worst] > 0 ? " above" : " below")
                + " it."
                + (missed.length > 1 ? " It is one of " + Wording.count(missed.length, "such record") + "." : "")
                + " No record has a spectrum that jumps, or that falls below its peak acceleration at short"
                + " periods. Smooth the curve, narrow 'periods', or start from a longer record.";
        arguments.problems().warn(arguments.place(), Code.ACCURACY, message);
    }
}
