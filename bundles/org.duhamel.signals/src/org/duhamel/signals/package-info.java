/** The built-in kinds of signal. */
@NonNullByDefault
package org.duhamel.signals;

import org.eclipse.jdt.annotation.NonNullByDefault;
