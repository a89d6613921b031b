/** Records that are scaled or altered to meet a design spectrum. */
@NonNullByDefault
package org.duhamel.signals.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
