/** What an element kind implements, and what it has to work with. */
@NonNullByDefault
package org.duhamel.mechanics.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
