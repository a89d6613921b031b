package org.duhamel.model.eval;

import org.duhamel.model.core.Declaration;
import org.duhamel.model.problem.Place;

/**
 * A declaration as one turn of its loops makes it.
 *
 * @param name its name with the indices worked out, as in {@code N[2,3]}
 * @param place where its name is written
 */
public record Instance<D extends Declaration>(D declaration, String name, Scope scope, Place place) {}
