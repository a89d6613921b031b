package org.duhamel.scene.structure;

import org.duhamel.mechanics.Drawing;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Tracer;
import org.duhamel.model.value.UnitSystem;

/** The drawing of a system, with the tracer that moves its points and the units of its labels. */
public record DrawnSystem(Drawing drawing, Tracer tracer, UnitSystem units) {
    public static DrawnSystem of(MechanicalSystem system) {
        Tracer tracer = system.kinematics().tracer();
        return new DrawnSystem(tracer.drawing(), tracer, system.units());
    }
}
