/** Design spectra and spectral densities. */
@NonNullByDefault
package org.duhamel.signals.curves;

import org.eclipse.jdt.annotation.NonNullByDefault;
