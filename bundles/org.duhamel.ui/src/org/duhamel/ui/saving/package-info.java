/** Keeps edited text from being lost: saving, changes by other programs, and recovery after a crash. */
@NonNullByDefault
package org.duhamel.ui.saving;

import org.eclipse.jdt.annotation.NonNullByDefault;
