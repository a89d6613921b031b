package org.duhamel.scene;

import java.util.List;

/** A colour of a picture, as 0xRRGGBB in each theme. Files use the light one. */
public record Colour(int onLight, int onDark) {
    public static final Colour PAPER = new Colour(0xFFFFFF, 0x1E1F22);
    public static final Colour INK = new Colour(0x30343A, 0xD8DBE0);
    /** For secondary text and lines. */
    public static final Colour MUTED = new Colour(0x6A737D, 0x9AA3AD);
    /** For a structure at rest behind its deflection. */
    public static final Colour FAINT = new Colour(0xC4C9CF, 0x53575E);

    public static final Colour GRID = new Colour(0xE6E8EB, 0x34363B);
    public static final Colour BLUE = new Colour(0x0072B2, 0x56B4E9);
    public static final Colour VERMILION = new Colour(0xD55E00, 0xF0813A);
    public static final Colour GREEN = new Colour(0x009E73, 0x2BC497);
    public static final Colour ORANGE = new Colour(0xE69F00, 0xF0E442);

    /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
    public static final List<Colour> SERIES = List.of(
            BLUE, VERMILION, GREEN, new Colour(0xCC79A7, 0xDB93BB), ORANGE, new Colour(0x56B4E9, 0x2F83C4), INK);

    /** This colour mixed with the paper's, at a strength from 0 to 1. */
    public Colour tint(double strength) {
        int share = (int) Math.round(256 * strength);
        return new Colour(mix(PAPER.onLight, onLight, share), mix(PAPER.onDark, onDark, share));
    }

    /** Mixes two colours, each 0xRRGGBB, with a share of the second from 0 to 256. */
    public static int mix(int first, int second, int share) {
        return ((first & 0xFF00FF) * (256 - share) + (second & 0xFF00FF) * share) >>> 8 & 0xFF00FF
                | ((first & 0xFF00) * (256 - share) + (second & 0xFF00) * share) >>> 8 & 0xFF00;
    }
}
