/** Trusses and beams. */
@NonNullByDefault
package org.duhamel.elements.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
