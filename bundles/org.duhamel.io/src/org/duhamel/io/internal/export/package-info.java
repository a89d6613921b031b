/** The built-in exporters. */
@NonNullByDefault
package org.duhamel.io.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
