/** Draws a structure through a camera, with a pen that SWT, SVG and PNG each implement. */
@NonNullByDefault
package org.duhamel.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
