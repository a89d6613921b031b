package org.duhamel.analysis.record;

import java.util.List;

/**
 * One series of samples, as its file gives it.
 *
 * @param unit what 1 means, in the language's notation, as in "cm/s^2" or "0.001 g"; empty where the file does not say
 * @param remarks what the reader had to assume, a sentence each
 */
public record Channel(String name, double[] values, String unit, Timing timing, List<String> remarks) {
    /** When the samples were taken, in seconds from the first. */
    public sealed interface Timing {}

    /** Evenly spaced samples. */
    public record Even(double step) implements Timing {}

    /** Samples at rising times. */
    public record Uneven(double[] times) implements Timing {}

    /** The file holds values only. */
    public record Untimed() implements Timing {}
}
