/** Response in time. */
@NonNullByDefault
package org.duhamel.solver.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
