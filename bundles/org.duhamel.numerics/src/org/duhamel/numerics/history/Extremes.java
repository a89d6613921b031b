package org.duhamel.numerics.history;

/**
 * The highest and the lowest value of a response, and when each first occurs.
 *
 * @param doubt how far beyond them the response might reach, where the search had to stop early; else zero
 */
public record Extremes(double max, double timeOfMax, double min, double timeOfMin, double doubt) {
    /** The largest magnitude. */
    public double peak() {
        return Math.max(Math.abs(max), Math.abs(min));
    }

    /** When the largest magnitude first occurs. */
    public double time() {
        return peakIsMax() ? timeOfMax : timeOfMin;
    }

    /** The largest magnitude, with its sign. */
    public double signedPeak() {
        return Math.copySign(peak(), peakIsMax() ? max : min);
    }

    /** The extremes of the response with a constant added. */
    public Extremes plus(double offset) {
        return new Extremes(max + offset, timeOfMax, min + offset, timeOfMin, doubt);
    }

    private boolean peakIsMax() {
        double lead = Math.abs(max) - Math.abs(min);
        return Math.abs(lead) <= 1e-8 * peak() ? timeOfMax <= timeOfMin : lead > 0;
    }
}
