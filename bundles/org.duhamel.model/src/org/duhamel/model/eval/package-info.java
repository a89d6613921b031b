/** Expands loops, evaluates expressions and reads the keys of declarations. */
@NonNullByDefault
package org.duhamel.model.eval;

import org.eclipse.jdt.annotation.NonNullByDefault;
