package org.duhamel.analysis.reading;

import java.nio.file.Path;
import java.util.List;
import org.duhamel.model.core.Gravity;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.core.Loop;
import org.duhamel.model.core.PartDeclaration;
import org.duhamel.model.core.Statement;
import org.duhamel.model.core.Units;
import org.duhamel.model.domain.Domain;
import org.duhamel.model.problem.Source;

/** Goes between a model's text and the script of its Domain, which is all of it but the structure and the loads. */
public final class Scripts {
    private Scripts() {}

    /** The script of a text. */
    public static String of(List<Statement> statements, String text) {
        StringBuilder script = new StringBuilder();
        for (Statement statement : statements) {
            if (statement instanceof Loop loop) {
                String body = of(loop.getBody(), text);
                script.append(
                        body.isEmpty()
                                ? ""
                                : text.substring(
                                                        loop.getBegin(),
                                                        loop.getBody()
                                                                .getFirst()
                                                                .getBegin())
                                                .stripTrailing() + "\n" + body.indent(4) + "}\n");
            } else if (!(statement instanceof PartDeclaration
                    || statement instanceof LoadDeclaration
                    || statement instanceof Units
                    || statement instanceof Gravity)) {
                script.append(text, statement.getBegin(), statement.getEnd()).append('\n');
            }
        }
        return script.toString();
    }

    /** The script of a Domain as a whole model, with its lines numbered as they were. */
    public static Source source(Domain domain) {
        return new Source(
                "script",
                Path.of(domain.getFolder()),
                "model Domain: " + domain.getDimensionality() + " " + domain.getScript() + "\nunits "
                        + domain.getForceUnit() + ", " + domain.getLengthUnit() + "\ngravity " + domain.getGravity()
                        + " m/s^2\n");
    }
}
