package org.duhamel.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.duhamel.ui.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The key to a chart's lines, where a click hides or shows one, and a double click shows one alone. */
final class Legend {
    private static final int MOST_ROWS = 4;
    private static final int SWATCH = 22;
    private static final int GAP = 14;

    private final Canvas canvas;
    private final GridData place = GridDataFactory.fillDefaults().hint(10, 0).create();
    private final IntPredicate hidden;
    private List<Plot.Line> lines = List.of();
    private List<Rectangle> boxes = List.of();

    Legend(Composite parent, IntPredicate hidden, Consumer<Plot.Line> toggle, Consumer<Plot.Line> single) {
        this.hidden = hidden;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        canvas.setData(this);
        canvas.setLayoutData(place);
        canvas.setFont(JFaceResources.getDialogFont());
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        canvas.setToolTipText("Click to hide or show a series. Double-click to show it alone.");
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(
                SWT.MouseDown,
                event -> IntStream.range(0, boxes.size())
                        .filter(k -> boxes.get(k).contains(event.x, event.y))
                        .mapToObj(lines::get)
                        .findAny()
                        .ifPresent(event.count > 1 ? single : toggle));
        parent.addListener(SWT.Resize, _ -> arrange());
        Palette.follow(canvas, canvas::redraw);
    }

    void show(List<Plot.Line> all) {
        lines = all.size() > 1 ? all : List.of();
        arrange();
    }

    private void arrange() {
        GC gc = new GC(canvas);
        int height = gc.getFontMetrics().getHeight() + 2;
        int width = canvas.getParent().getClientArea().width;
        List<Rectangle> placed = new ArrayList<>();
        int x = GAP;
        int row = 0;
        for (Plot.Line line : lines) {
            int length = SWATCH + gc.stringExtent(line.name()).x + GAP;
            int reserved = row == MOST_ROWS - 1 && line != lines.getLast() ? gc.stringExtent(more(placed.size())).x : 0;
            if (x > GAP && x + length + reserved > width) {
                if (++row == MOST_ROWS) {
                    break;
                }
                x = GAP;
            }
            placed.add(new Rectangle(x, row * height, length, height));
            x += length;
        }
        gc.dispose();
        boxes = placed;
        int wanted = placed.isEmpty() ? 0 : placed.getLast().y + height + 4;
        if (place.heightHint != wanted) {
            place.heightHint = wanted;
            canvas.getParent().layout();
        }
        canvas.redraw();
    }

    private String more(int listed) {
        return "and " + (lines.size() - listed) + " more";
    }

    private void paint(GC gc) {
        gc.setBackground(Palette.PAPER.colour());
        gc.fillRectangle(canvas.getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(2);
        for (int k = 0; k < boxes.size(); k++) {
            Plot.Line line = lines.get(k);
            Rectangle box = boxes.get(k);
            boolean off = hidden.test(line.key());
            int middle = box.y + box.height / 2;
            gc.setForeground(off ? Palette.FAINT.colour() : line.colour());
            gc.setBackground(gc.getForeground());
            gc.setLineStyle(line.style());
            if (line.series().joined()) {
                gc.drawLine(box.x, middle, box.x + SWATCH - 5, middle);
            } else {
                gc.fillOval(box.x + 5, middle - 4, 8, 8);
            }
            gc.setForeground(off ? Palette.QUIET.tint(0.6) : Palette.INK.colour());
            gc.drawString(line.name(), box.x + SWATCH, box.y, true);
        }
        if (boxes.size() < lines.size()) {
            gc.setForeground(Palette.QUIET.colour());
            gc.drawString(more(boxes.size()), boxes.getLast().x + boxes.getLast().width, boxes.getLast().y, true);
        }
    }
}
