package org.duhamel.io.internal.drawing;

import java.util.List;

/** One thing on a sheet. Coordinates are in pixels from the top left, as x, y, x, y and so on. Colours are 0xRRGGBB. */
sealed interface Mark {
    int INK = 0x303030;
    int MUTED = 0x808080;
    int FAINT = 0xC8C8C8;
    int GRID = 0xE6E6E6;
    int PAPER = 0xFFFFFF;

    /** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
    List<Integer> SERIES = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7F7F7F);

    /** @param dash the length of its dashes, or zero where it is solid */
    record Pen(int colour, double width, double dash) {
        Pen(int colour, double width) {
            this(colour, width, 0);
        }
    }

    /** Lines through the points of each array. */
    record Lines(List<double[]> lines, Pen pen) implements Mark {
        Lines(Pen pen, double... points) {
            this(List.of(points), pen);
        }
    }

    /** A filled polygon. */
    record Area(int colour, double... corners) implements Mark {}

    /** Filled circles. */
    record Dots(int colour, double radius, double... centres) implements Mark {}

    /** How a text lies at its point, which is on its baseline. */
    enum Align {
        START,
        MIDDLE,
        END,
        UPWARD,
        TITLE
    }

    /** One line of text. */
    record Label(String text, double x, double y, double size, Align align, int colour) implements Mark {
        /** About how wide a character is, in sizes of the font. SVG leaves the choice of the font to its viewer. */
        static final double WIDTH = 0.6;

        /** A text that is cut to about a width. */
        static String fit(String text, double size, double width) {
            int most = (int) Math.max(2, width / (WIDTH * size));
            return text.codePointCount(0, text.length()) <= most
                    ? text
                    : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
        }
    }
}
