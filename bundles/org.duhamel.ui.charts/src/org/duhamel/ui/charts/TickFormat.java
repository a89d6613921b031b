package org.duhamel.ui.charts;

import java.util.function.DoubleFunction;

/** Writes the ticks of an axis, which may be tiny or huge, and may stand for labels. */
final class TickFormat extends java.text.Format {
    private static final long serialVersionUID = 1L;
    private final transient DoubleFunction<String> label;

    TickFormat(DoubleFunction<String> label) {
        this.label = label;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer text, java.text.FieldPosition position) {
        return text.append(label.apply(((Number) value).doubleValue()));
    }

    @Override
    public Object parseObject(String source, java.text.ParsePosition position) {
        position.setErrorIndex(position.getIndex());
        return null;
    }
}
