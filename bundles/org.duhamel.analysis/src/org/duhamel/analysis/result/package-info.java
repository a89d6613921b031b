/** Results as tables with units, and hints on how to draw them. */
@NonNullByDefault
package org.duhamel.analysis.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
