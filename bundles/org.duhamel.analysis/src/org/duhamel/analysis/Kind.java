package org.duhamel.analysis;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.duhamel.model.eval.Family;
import org.duhamel.model.eval.Key;

/**
 * What an extension declares about itself. Validation, completion and the reference page all follow from this.
 *
 * @param tables the names of the tables that an analysis may give, each with a line of help
 * @param columns for each table, the names of its columns, with the placeholders that the schema describes
 * @param plugin the bundle that contributes it
 * @param factory makes its implementation, loading the class only then
 */
public record Kind(
        Family family,
        String name,
        String help,
        List<Key> keys,
        Map<String, String> tables,
        Map<String, List<String>> columns,
        String plugin,
        Callable<Object> factory) {}
