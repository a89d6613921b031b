package org.duhamel.mechanics.internal;

import java.util.List;
import java.util.function.ToIntBiFunction;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Wording;

/** Warns of the beam whose divisions fail first as the modes rise. */
public final class MeshCheck {
    private MeshCheck() {}

    /** @param needed the divisions that a member needs in a mode; it never falls as the modes rise */
    public static void run(Structure structure, int modes, ToIntBiFunction<Bar, Integer> needed, Problems problems) {
        List<Bar> coarse = structure.parts().stream()
                .filter(Bar.class::isInstance)
                .map(Bar.class::cast)
                .filter(bar -> modes > 0 && needed.applyAsInt(bar, modes - 1) > bar.divisions())
                .toList();
        for (int mode = 0; mode < modes; mode++) {
            for (Bar bar : coarse) {
                if (needed.applyAsInt(bar, mode) > bar.divisions()) {
                    problems.warn(
                            bar.place(),
                            Code.ACCURACY,
                            "The mesh of '" + bar.name() + "'"
                                    + (coarse.size() > 1
                                            ? " and of " + Wording.count(coarse.size() - 1, "other beam")
                                            : "")
                                    + " is too coarse from mode "
                                    + (mode + 1)
                                    + " on, so those modes may be off by more than 1%. Give it 'divisions = "
                                    + needed.applyAsInt(bar, modes - 1) + "', or ask for fewer modes.");
                    return;
                }
            }
        }
    }
}
