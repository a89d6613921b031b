/** The scales, thinning, guides and legend of a chart of curves. */
@NonNullByDefault
package org.duhamel.scene.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
