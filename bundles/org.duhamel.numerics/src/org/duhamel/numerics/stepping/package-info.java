/** Step-by-step integration of the equations of motion. */
@NonNullByDefault
package org.duhamel.numerics.stepping;

import org.eclipse.jdt.annotation.NonNullByDefault;
