/** Reads the extension registry. */
@NonNullByDefault
package org.duhamel.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
