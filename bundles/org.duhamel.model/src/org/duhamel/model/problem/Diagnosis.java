package org.duhamel.model.problem;

import java.util.List;

/** A problem with its remedies, the likeliest first. {@link Problem} is promised as it is, so it cannot hold them. */
public record Diagnosis(Problem problem, List<Remedy> remedies) {}
