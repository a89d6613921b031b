/** The readers of matrix formats. */
@NonNullByDefault
package org.duhamel.io.internal.matrix;

import org.eclipse.jdt.annotation.NonNullByDefault;
