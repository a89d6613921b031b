/** Steady and random response, solved frequency by frequency. */
@NonNullByDefault
package org.duhamel.solver.frequency;

import org.eclipse.jdt.annotation.NonNullByDefault;
