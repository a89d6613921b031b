/** Values with units, as expressions yield them. */
@NonNullByDefault
package org.duhamel.model.value;

import org.eclipse.jdt.annotation.NonNullByDefault;
