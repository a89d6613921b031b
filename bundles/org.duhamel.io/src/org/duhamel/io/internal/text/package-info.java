/** Lines, numbers and units as data files write them. */
@NonNullByDefault
package org.duhamel.io.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
