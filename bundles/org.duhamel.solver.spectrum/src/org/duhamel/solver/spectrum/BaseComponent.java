package org.duhamel.solver.spectrum;

import java.util.List;
import org.duhamel.mechanics.Direction;
import org.duhamel.mechanics.Excitation;

/** The shaking of the base in one direction. */
record BaseComponent(Direction direction, double scale, List<Excitation> excitations) {}
