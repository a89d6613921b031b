/** Writes each response as a row over the motion and the loads. */
@NonNullByDefault
package org.duhamel.mechanics.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
