package org.duhamel.solver.spectrum;

import java.util.Locale;
import org.duhamel.analysis.Oscillators;
import org.duhamel.model.eval.Arguments;
import org.duhamel.model.value.Dimension;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.history.OscillatorPeaks;

/** A quantity of a spectrum. */
enum Ordinate {
    SD(0),
    PSV(1),
    PSA(2),
    SV(1),
    SA(2),
    SA_POSITIVE(2),
    SA_NEGATIVE(2),
    SA_DURING(2),
    SA_AFTER(2);

    /** How often a length is differentiated in it. */
    private final int order;

    Ordinate(int order) {
        this.order = order;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it follows from the displacement alone. */
    boolean isPseudo() {
        return compareTo(PSA) <= 0;
    }

    Unit unit(Arguments arguments) {
        return order == 2
                ? Oscillators.accelerationUnit(arguments)
                : arguments.units().unit(Dimension.LENGTH.differentiated(order));
    }

    double of(OscillatorPeaks peaks, double omega) {
        boolean rigid = Double.isInfinite(omega);
        return switch (this) {
            case SD -> peaks.displacement();
            case PSV -> rigid ? 0 : omega * peaks.displacement();
            case PSA -> rigid ? peaks.acceleration() : omega * omega * peaks.displacement();
            case SV -> peaks.velocity();
            case SA -> peaks.acceleration();
            case SA_POSITIVE -> peaks.highest();
            case SA_NEGATIVE -> peaks.lowest();
            case SA_DURING -> peaks.during();
            case SA_AFTER -> peaks.after();
        };
    }
}
