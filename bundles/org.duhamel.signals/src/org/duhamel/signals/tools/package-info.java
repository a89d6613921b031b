/** Signals that are made from other signals. */
@NonNullByDefault
package org.duhamel.signals.tools;

import org.eclipse.jdt.annotation.NonNullByDefault;
