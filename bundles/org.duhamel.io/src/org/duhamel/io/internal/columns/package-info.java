/** The readers of plain columns, in text and in workbooks. */
@NonNullByDefault
package org.duhamel.io.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
