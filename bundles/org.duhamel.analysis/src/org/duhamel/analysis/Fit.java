package org.duhamel.analysis;

import java.util.function.DoubleSupplier;

/**
 * How a record was brought to a design spectrum.
 *
 * @param factor gives the one by which the original was scaled, before any other change
 * @param matched whether it was altered to follow the target on its own, and not only scaled with its suite
 */
public record Fit(SpectrumTarget target, Shaking original, DoubleSupplier factor, boolean matched) {}
