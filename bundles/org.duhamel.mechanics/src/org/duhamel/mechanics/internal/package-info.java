/** Elements, numbering, constraints and assembly. */
@NonNullByDefault
package org.duhamel.mechanics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
