/** Spectra of signals, and peak responses estimated from them. */
@NonNullByDefault
package org.duhamel.solver.spectrum;

import org.eclipse.jdt.annotation.NonNullByDefault;
