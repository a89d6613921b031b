package org.duhamel.ui;

import java.util.function.Consumer;
import org.duhamel.scene.Colour;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** The colours of pictures in the window's present theme. */
public final class Palette {
    /** The key of a widget's data that keeps the theme's style sheet from recolouring it. */
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private static final Listeners LISTENERS = new Listeners();
    private static boolean dark;

    private Palette() {}

    public static void setDark(boolean wanted) {
        dark = wanted;
        LISTENERS.fire();
    }

    public static int rgb(Colour colour) {
        return dark ? colour.onDark() : colour.onLight();
    }

    public static Color of(Colour colour) {
        return new Color(rgb(colour) >> 16, rgb(colour) >> 8 & 0xFF, rgb(colour) & 0xFF);
    }

    /** Leaves a control's colours to a listener, which is called now and at each change of theme. */
    public static void follow(Control control, Runnable listener) {
        control.setData(UNSTYLED, Boolean.TRUE);
        LISTENERS.add(control, listener);
    }

    /** Has a control write in a colour on the paper, in either theme. */
    public static <C extends Control> C onPaper(Colour ink, C control) {
        follow(control, () -> {
            control.setBackground(of(Colour.PAPER));
            control.setForeground(of(ink));
            if (control instanceof Link link) {
                link.setLinkForeground(of(Colour.BLUE));
            }
        });
        return control;
    }

    /** A canvas that is cleared to the paper's colour before a painter draws on it. */
    public static Canvas canvas(Composite parent, int style, Consumer<GC> painter) {
        Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | style);
        canvas.setFont(JFaceResources.getDialogFont());
        canvas.addListener(SWT.Paint, event -> {
            event.gc.setBackground(of(Colour.PAPER));
            event.gc.fillRectangle(canvas.getClientArea());
            painter.accept(event.gc);
        });
        follow(canvas, canvas::redraw);
        return canvas;
    }
}
