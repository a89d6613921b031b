/** Functions of time, and the exact response of linear systems to them. */
@NonNullByDefault
package org.duhamel.numerics.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
