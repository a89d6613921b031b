/** What a plugin implements to write results in a format of its own. */
@NonNullByDefault
package org.duhamel.analysis.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
