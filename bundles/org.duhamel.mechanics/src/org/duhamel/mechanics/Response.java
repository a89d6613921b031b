package org.duhamel.mechanics;

import java.util.Arrays;
import org.duhamel.mechanics.internal.Frame;
import org.duhamel.mechanics.internal.Row;
import org.duhamel.model.value.Unit;
import org.duhamel.numerics.SparseVector;

/**
 * A quantity to report. It is linear in the motion of the system's coordinates and in the loads.
 */
public final class Response {
    private final String label;
    private final Unit unit;
    private final Row row;
    private final SparseVector[] motion = new SparseVector[3];
    private final double offset;

    Response(String label, Unit unit, Row row, Frame frame, double offset) {
        this.label = label;
        this.unit = unit;
        this.row = row;
        this.offset = offset;
        Arrays.setAll(motion, order -> frame.constraints().reduce(frame.layout().motionPart(row.entries(), order)));
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    /** What it takes from the coordinates' displacements (0), velocities (1) or accelerations (2). */
    public SparseVector motion(int order) {
        return motion[order];
    }

    /** What it takes straight from one unit of an excitation, as a total acceleration does from the base's. */
    public double direct(Excitation excitation) {
        return excitation.effectOn(row);
    }

    /** Its value under the preload, where that is to be included; else zero. */
    public double offset() {
        return offset;
    }

    /** Its value at rest, without the offset. */
    public double valueAt(Equilibrium state) {
        return state.valueOf(row);
    }
}
