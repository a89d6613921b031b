/** The bindings to OpenBLAS. */
@NonNullByDefault
package org.duhamel.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
