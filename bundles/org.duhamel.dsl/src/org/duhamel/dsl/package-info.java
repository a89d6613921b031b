/** Reads the text of a model. */
@NonNullByDefault
package org.duhamel.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
