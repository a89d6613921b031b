/** The built-in record readers. */
@NonNullByDefault
package org.duhamel.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
