/** Reads records, and writes results. */
@NonNullByDefault
package org.duhamel.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
