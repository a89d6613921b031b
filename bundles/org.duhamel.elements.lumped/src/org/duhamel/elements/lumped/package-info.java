/** Springs, dashpots, rigid links and parts given by their matrices. */
@NonNullByDefault
package org.duhamel.elements.lumped;

import org.eclipse.jdt.annotation.NonNullByDefault;
