package org.duhamel.ui;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/** The colours of whatever is drawn. Those of series are Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Palette {
    PAPER(0xFFFFFF, 0x1E1F22),
    INK(0x30343A, 0xD8DBE0),
    /** For what is said in passing. */
    QUIET(0x6A737D, 0x9AA3AD),
    /** For a structure at rest behind its deflection. */
    FAINT(0xC4C9CF, 0x53575E),
    GRID(0xE6E8EB, 0x34363B),
    BLUE(0x0072B2, 0x56B4E9),
    VERMILION(0xD55E00, 0xF0813A),
    GREEN(0x009E73, 0x2BC497),
    PURPLE(0xCC79A7, 0xDB93BB),
    ORANGE(0xE69F00, 0xF0E442),
    SKY(0x56B4E9, 0x2F83C4);

    /** The key of a widget's data that keeps the theme's style sheet from recolouring it. */
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private static final List<Palette> SERIES = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, INK);
    public static final int SERIES_COUNT = 7;
    private static final Listeners LISTENERS = new Listeners();
    private static boolean dark;

    private final int onLight;
    private final int onDark;

    Palette(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public static Palette series(int index) {
        return SERIES.get(index % SERIES_COUNT);
    }

    public static boolean isDark() {
        return dark;
    }

    public static void setDark(boolean wanted) {
        dark = wanted;
        LISTENERS.fire();
    }

    /** Leaves a control's colours to a listener, which is called now and at each change of theme. */
    public static void follow(Control control, Runnable listener) {
        control.setData(UNSTYLED, Boolean.TRUE);
        LISTENERS.add(control, listener);
    }

    /** Has a control write in this colour on the paper, in either theme. */
    public <C extends Control> C onPaper(C control) {
        follow(control, () -> {
            control.setBackground(PAPER.colour());
            control.setForeground(colour());
            if (control instanceof Link link) {
                link.setLinkForeground(BLUE.colour());
            }
        });
        return control;
    }

    public Color colour() {
        return tint(1);
    }

    /** This colour, thinned with the paper's to a strength between 0 and 1. */
    public Color tint(double strength) {
        int own = dark ? onDark : onLight;
        int paper = dark ? PAPER.onDark : PAPER.onLight;
        IntUnaryOperator mixed =
                shift -> (int) Math.round(strength * (own >> shift & 0xFF) + (1 - strength) * (paper >> shift & 0xFF));
        return new Color(mixed.applyAsInt(16), mixed.applyAsInt(8), mixed.applyAsInt(0));
    }
}
