package org.duhamel.ui.charts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.duhamel.scene.chart.Span;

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

    /** @param room how many labels would fit along the axis */
    static TickFormat of(Span span, double room) {
        return new TickFormat(at -> span.label(at, room).orElseGet(() -> {
            boolean first = at - Span.decadeOf(at) < span.lower() * (1 - 1e-12);
            return first ? "" : NO_ROOM;
        }));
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
