package org.duhamel.ui;

import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.Tracer;
import org.duhamel.model.problem.Source;
import org.duhamel.model.value.UnitSystem;

/** The drawing of one text's structure, and what moves its points. */
public record Picture(Source source, UnitSystem units, Drawing drawing, Tracer tracer) {}
