/** The structure as solvers see it: matrices, modes, loads and responses, all in SI. */
@NonNullByDefault
package org.duhamel.mechanics;

import org.eclipse.jdt.annotation.NonNullByDefault;
