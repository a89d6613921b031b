/** Formats that are known but not read, each refused by its name. */
@NonNullByDefault
package org.duhamel.io.internal.unread;

import org.eclipse.jdt.annotation.NonNullByDefault;
