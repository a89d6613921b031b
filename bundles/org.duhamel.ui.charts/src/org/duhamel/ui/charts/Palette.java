package org.duhamel.ui.charts;

import org.eclipse.swt.graphics.Color;

/** Colours that readers with any common colour blindness can tell apart (Okabe and Ito). */
final class Palette {
    private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7F7F7F};

    private Palette() {}

    static Color series(int index) {
        return of(SERIES[index % SERIES.length]);
    }

    static Color paper() {
        return of(0xFFFFFF);
    }

    static Color ink() {
        return of(0x303030);
    }

    static Color faint() {
        return of(0xD4D4D4);
    }

    private static Color of(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
