/** Dense and sparse algebra on plain arrays. */
@NonNullByDefault
package org.duhamel.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
