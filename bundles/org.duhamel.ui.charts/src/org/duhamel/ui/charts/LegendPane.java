package org.duhamel.ui.charts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.duhamel.scene.chart.Legend;
import org.duhamel.scene.chart.Plot;
import org.duhamel.ui.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a chart's legend, where a click hides or shows a line, and a double click shows one alone. */
final class LegendPane {
    private static final int MOST_ROWS = 4;

    private final Canvas canvas;
    private final GridData place = GridDataFactory.fillDefaults().hint(10, 0).create();
    private Legend legend = new Legend(List.of(), List.of());

    LegendPane(Composite parent, IntPredicate hidden, Consumer<Plot.Line> toggle, Consumer<Plot.Line> single) {
        canvas = Palette.canvas(parent, SWT.NO_FOCUS, gc -> legend.paint(brush(gc), hidden));
        canvas.setData(this);
        canvas.setLayoutData(place);
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.setToolTipText("Click to hide or show a series. Double-click to show it alone.");
        canvas.addListener(
                SWT.MouseDown, event -> legend.lineAt(event.x, event.y).ifPresent(event.count > 1 ? single : toggle));
        parent.addListener(SWT.Resize, _ -> show(legend.lines()));
    }

    private SwtPen brush(GC gc) {
        return new SwtPen(gc, canvas.getSize(), _ -> false);
    }

    void show(List<Plot.Line> lines) {
        GC gc = new GC(canvas);
        int width = canvas.getParent().getClientArea().width;
        legend = Legend.of(lines.size() > 1 ? lines : List.of(), width, MOST_ROWS, brush(gc)::extent);
        gc.dispose();
        if (place.heightHint != legend.height()) {
            place.heightHint = legend.height();
            canvas.getParent().layout();
        }
        canvas.redraw();
    }
}
