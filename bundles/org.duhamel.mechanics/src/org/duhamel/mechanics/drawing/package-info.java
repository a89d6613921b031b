/** Lays out what there is to see of a structure and its loads. */
@NonNullByDefault
package org.duhamel.mechanics.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
