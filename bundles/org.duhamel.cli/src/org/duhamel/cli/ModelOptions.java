package org.duhamel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.duhamel.analysis.Extensions;
import org.duhamel.analysis.Session;
import org.duhamel.dsl.ModelReader;
import org.duhamel.model.eval.Setting;
import org.duhamel.model.problem.Advice;
import org.duhamel.model.problem.ModelException;
import picocli.CommandLine.Option;

/** How the commands open a model. */
final class ModelOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Overrides a 'let' with a value of the same dimension. "
                    + "A string is taken as typed, and as a path it starts from the current folder.")
    private List<String> settings = new ArrayList<>();

    /** @throws ModelException if the file cannot be read */
    Session open(Path file) {
        List<Setting> parsed = new ArrayList<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new WrongCall("--set takes NAME=VALUE, as in --set \"k=2 kN/m\", not '" + setting + "'.");
            }
            parsed.add(ModelReader.setting(
                    setting.substring(0, equals).strip(), setting.substring(equals + 1), Path.of("")));
        }
        Session session = ModelReader.open(ModelReader.load(file), parsed, Extensions.installed());
        for (Setting setting : parsed) {
            session.expansion()
                    .filter(expansion ->
                            !expansion.parameterNames().contains(setting.name().replace(" ", "")))
                    .ifPresent(expansion -> {
                        throw new WrongCall(
                                file + " has no parameter '" + setting.name() + "' to set. ",
                                Advice.choices(setting.name(), expansion.parameterNames()));
                    });
        }
        return session;
    }
}
