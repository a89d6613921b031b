/** What a plugin implements, and the session that checks a model and runs its analyses. */
@NonNullByDefault
package org.duhamel.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
