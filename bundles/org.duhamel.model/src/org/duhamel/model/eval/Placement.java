package org.duhamel.model.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.duhamel.model.core.Declaration;
import org.duhamel.model.core.Gravity;
import org.duhamel.model.core.LoadDeclaration;
import org.duhamel.model.core.LoadStatement;
import org.duhamel.model.core.Loop;
import org.duhamel.model.core.Parameter;
import org.duhamel.model.core.Statement;
import org.duhamel.model.core.Units;
import org.duhamel.model.problem.Code;
import org.duhamel.model.problem.Place;
import org.duhamel.model.problem.Problems;
import org.duhamel.model.problem.Source;

/** Checks what needs no evaluation: that each statement stands where it may, and takes no reserved name. */
final class Placement {
    private final Source source;
    private final Problems problems;
    private final Set<String> declared = new HashSet<>();

    Placement(Source source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /** The names of all declarations other than parameters, without their indices. */
    Set<String> declared() {
        return declared;
    }

    void check(List<Statement> statements, boolean inLoad, boolean inLoop) {
        Map<String, Statement> once = new HashMap<>();
        for (Statement statement : statements) {
            problems.attempt(() -> check(statement, inLoad, inLoop, once));
            if (statement instanceof Loop loop) {
                check(loop.getBody(), inLoad, true);
            } else if (statement instanceof LoadDeclaration load) {
                check(load.getBody(), true, inLoop);
            }
        }
    }

    private void check(Statement statement, boolean inLoad, boolean inLoop, Map<String, Statement> once) {
        Place place = Place.of(source, statement);
        String name = statement instanceof Declaration declaration
                ? declaration.getName()
                : statement instanceof Loop loop ? loop.getVariable() : "";
        if (statement instanceof Declaration && !(statement instanceof Parameter)) {
            declared.add(name);
        }
        if (Vocabulary.RESERVED.contains(name)) {
            throw place.error(
                    Code.NAME,
                    "'" + name + "' is a reserved word. Choose another name, such as '"
                            + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "'.");
        }
        if (statement instanceof LoadStatement != inLoad
                && !(statement instanceof Loop)
                && !Parameters.isLocal(statement)) {
            throw place.error(
                    Code.SYNTAX,
                    inLoad
                            ? "A load holds only load statements. Move this out of the load's braces."
                            : "This statement belongs in a load. Put it inside 'load Name { ... }'.");
        }
        boolean header = statement instanceof Units || statement instanceof Gravity;
        if (header && inLoop) {
            throw place.error(Code.SYNTAX, "This applies to the whole model. Move it out of the loop.");
        }
        if (header || Parameters.isLocal(statement)) {
            String word = statement instanceof Units ? "units" : statement instanceof Gravity ? "gravity" : name;
            Statement earlier = once.putIfAbsent(word, statement);
            if (earlier != null) {
                throw Instance.duplicate(word, place, Place.of(source, earlier));
            }
        }
    }
}
