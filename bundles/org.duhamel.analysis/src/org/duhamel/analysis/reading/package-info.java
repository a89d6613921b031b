/** Evaluates the text of a structure, its loads and its outputs. */
@NonNullByDefault
package org.duhamel.analysis.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
