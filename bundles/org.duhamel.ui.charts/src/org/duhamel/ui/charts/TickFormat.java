package org.duhamel.ui.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.duhamel.model.problem.Wording;

/** Writes the ticks of an axis, which may be tiny or huge, and may stand for labels. */
final class TickFormat extends java.text.Format {
    private static final long serialVersionUID = 1L;
    /** SWTChart has no way to leave a tick unlabelled but a label for which it finds no room. */
    private static final String NO_ROOM = "\u00A0".repeat(150) + "\n".repeat(40);

    private final transient DoubleFunction<String> label;
    private final transient Map<String, Double> values = new HashMap<>();

    private TickFormat(DoubleFunction<String> label) {
        this.label = label;
    }

    /** Whole numbers from 0 stand for labels. */
    static TickFormat ofLabels(List<String> labels) {
        return new TickFormat(at -> at == Math.rint(at) && at >= 0 && at < labels.size() ? labels.get((int) at) : "");
    }

    /**
     * A logarithmic axis is labelled at its decades, and also at 2 and 5 or at all ticks where there is room.
     *
     * @param room how many labels would fit along the axis
     */
    static TickFormat of(Span span, double room) {
        if (!span.logarithmic()) {
            return new TickFormat(at ->
                    Wording.number(at, span.upper() - span.lower() > 1e-3 * Math.abs(span.upper()) ? 6 : 12));
        }
        double perDecade = room / Math.log10(span.upper() / span.lower());
        return new TickFormat(at -> {
            double decade = Math.pow(10, Math.floor(Math.log10(at) + 1e-9));
            long digit = Math.round(at / decade);
            boolean first = at - (digit == 1 ? decade / 10 : decade) < span.lower() * (1 - 1e-12);
            return digit == 1
                            || perDecade > 22
                            || span.upper() < 10 * span.lower()
                            || perDecade > 3.4 && (digit == 2 || digit == 5)
                    ? Wording.number(at)
                    : first ? "" : NO_ROOM;
        });
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, java.text.FieldPosition position) {
        double at = ((Number) value).doubleValue();
        String written = label.apply(at);
        values.put(written, at);
        return text.append(written);
    }

    /** SWTChart reads a label of a logarithmic axis back, and puts dots in place of one that it cannot. */
    @Override
    public Object parseObject(String source, java.text.ParsePosition position) {
        position.setIndex(source.length() + 1);
        return values.get(source);
    }
}
