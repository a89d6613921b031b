/** Charts as plain marks on a sheet, and those marks as SVG and PNG. */
@NonNullByDefault
package org.duhamel.io.internal.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
