/** The readers of record formats with a fixed layout. */
@NonNullByDefault
package org.duhamel.io.internal.record;

import org.eclipse.jdt.annotation.NonNullByDefault;
