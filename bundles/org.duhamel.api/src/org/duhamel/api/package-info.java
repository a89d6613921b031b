/** Duhamel from plain Java: start at {@link org.duhamel.api.Simulation}. */
@NonNullByDefault
package org.duhamel.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
