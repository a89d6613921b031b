/** Eigensolvers for vibration and buckling. */
@NonNullByDefault
package org.duhamel.numerics.eigen;

import org.eclipse.jdt.annotation.NonNullByDefault;
