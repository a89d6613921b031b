/**
 * Editing services that need no user interface. They work on tokens, so that half-typed text serves as well as whole.
 */
@NonNullByDefault
package org.duhamel.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
