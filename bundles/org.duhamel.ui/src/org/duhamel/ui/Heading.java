package org.duhamel.ui;

import org.duhamel.scene.Colour;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The line above a chart, a table or a drawing: its title, and a mark where it no longer matches the text. */
public final class Heading {
    private static final int PAD = 8;
    private final Canvas canvas;
    private String title = "";
    private boolean stale;

    /** @param parent with a grid layout */
    public Heading(Composite parent) {
        canvas = Palette.canvas(parent, SWT.NO_FOCUS, this::paint);
        canvas.setData(this);
        canvas.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GC gc = new GC(canvas);
        int height = gc.getFontMetrics().getHeight() + 10;
        gc.dispose();
        GridDataFactory.fillDefaults().grab(true, false).hint(10, height).applyTo(canvas);
    }

    public void set(String text, boolean outdated) {
        if (!title.equals(text) || stale != outdated) {
            title = text;
            stale = outdated;
            canvas.setToolTipText(stale ? "The text has changed since this was worked out. Run it again." : null);
            canvas.redraw();
        }
    }

    public String title() {
        return title;
    }

    public boolean isStale() {
        return stale;
    }

    private void paint(GC gc) {

        gc.setForeground(Palette.of(Colour.INK));
        int x = PAD;
        if (stale) {
            Point size = gc.stringExtent("Stale");
            gc.setAntialias(SWT.ON);
            gc.setBackground(Palette.of(Colour.VERMILION.tint(0.3)));
            gc.fillRoundRectangle(x, 3, size.x + 2 * PAD, size.y + 4, PAD, PAD);
            gc.drawString("Stale", x + PAD, 5, true);
            x += size.x + 3 * PAD;
        }
        gc.drawString(title, x, 5, true);
    }
}
