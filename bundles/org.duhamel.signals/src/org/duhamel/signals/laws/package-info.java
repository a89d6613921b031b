/** The built-in laws of nonlinear springs. */
@NonNullByDefault
package org.duhamel.signals.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
