/** Numbers the degrees of freedom of a Domain, assembles its matrices, and solves its constraints. */
@NonNullByDefault
package org.duhamel.mechanics.assembly;

import org.eclipse.jdt.annotation.NonNullByDefault;
