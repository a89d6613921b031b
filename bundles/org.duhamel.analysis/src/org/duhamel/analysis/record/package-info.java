/** What a reader of record files implements. */
@NonNullByDefault
package org.duhamel.analysis.record;

import org.eclipse.jdt.annotation.NonNullByDefault;
