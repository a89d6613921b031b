/** Sparse symmetric factorisation. */
@NonNullByDefault
package org.duhamel.numerics.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
