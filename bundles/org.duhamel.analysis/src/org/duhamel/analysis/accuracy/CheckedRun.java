package org.duhamel.analysis.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.analysis.result.Result;
import org.duhamel.analysis.result.Table;
import org.duhamel.mechanics.MechanicalSystem;
import org.duhamel.mechanics.Mesh;
import org.duhamel.model.problem.Problems;
import org.duhamel.numerics.Progress;

/** Takes an analysis of a structure through the self-checks, and adds their table to its result. */
public final class CheckedRun {
    private CheckedRun() {}

    /** Returns the run that stands. One that ends in an error is left as it is. */
    public static Attempt of(Attempt.Runner runner, MechanicalSystem system, Problems problems, Progress progress) {
        int errors = problems.errorCount();
        double share =
                new Mesh(system).beams().stream().anyMatch(beam -> beam.hasMass() || beam.automatic()) ? 0.5 : 0.95;
        MeshCheck mesh = new MeshCheck(runner, problems);
        Attempt attempt = mesh.solve(progress.part(0, share));
        if (problems.errorCount() > errors) {
            return attempt;
        }
        mesh.judge(attempt, progress.part(share, 1));
        if (attempt.context().wants(SelfCheck.TABLE)) {
            ModeCheck.judgeUnchecked(attempt.context());
            EquilibriumCheck.judge(attempt.context());
        }
        Result result = attempt.result();
        List<Table> tables = new ArrayList<>(result.tables());
        // A plugin may have a table of its own by that name.
        if (result.table(SelfCheck.TABLE).isEmpty()) {
            tables.add(attempt.evidence().table());
        }
        List<String> facts = Stream.concat(result.facts().stream(), MeshCheck.fact(attempt).stream())
                .toList();
        return new Attempt(attempt.context(), new Result(facts, tables, result.charts(), result.motions()));
    }
}
