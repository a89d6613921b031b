/** Static solutions, buckling, and the matrices of a structure. */
@NonNullByDefault
package org.duhamel.solver.statics;

import org.eclipse.jdt.annotation.NonNullByDefault;
