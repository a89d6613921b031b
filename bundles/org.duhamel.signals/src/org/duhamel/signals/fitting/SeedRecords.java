package org.duhamel.signals.fitting;

import java.util.List;
import org.duhamel.analysis.Deferred;
import org.duhamel.analysis.Samples;
import org.duhamel.analysis.Shaking;
import org.duhamel.analysis.SpectrumTarget;
import org.duhamel.mechanics.Signal;
import org.duhamel.model.eval.Argument;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.problem.Code;
import org.duhamel.numerics.Lists;

/** The records that the key {@code signal} gives to be brought to a design spectrum. */
final class SeedRecords {
    private final Arguments arguments;
    private final Argument key;
    private final List<Shaking> records;

    SeedRecords(List<Signal> sources, Arguments arguments) {
        this.arguments = arguments;
        key = arguments.get("signal");
        records = Lists.map(sources, source -> Shaking.of(source, key, arguments.units()));
    }

    List<Shaking> records() {
        return records;
    }

    /** A record, or its stand-in while the text is only checked. */
    Shaking atHand(int record) {
        return Shaking.of(Deferred.atHand(records.get(record).signal()), key, arguments.units());
    }

    /** Makes the records that were themselves matched repeat their warnings. */
    void repeatWarnings() {
        records.forEach(Shaking::waveform);
    }

    /** The samples of a record's acceleration, in SI. */
    Samples samples(Shaking record) {
        return Samples.of(record.acceleration(record.signal().name()), key);
    }

    /** @throws ModelException if the record is zero */
    double factor(Shaking record, SpectrumTarget target) {
        double factor = target.factor(record);
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw key.error(
                    Code.VALUE,
                    "'" + record.signal().name()
                            + "' is zero throughout, so no factor brings it to the curve. Name another signal.");
        }
        return factor;
    }
}
