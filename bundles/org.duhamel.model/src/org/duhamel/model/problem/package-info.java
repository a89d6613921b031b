/** Places in a model's text, and messages about them. */
@NonNullByDefault
package org.duhamel.model.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
