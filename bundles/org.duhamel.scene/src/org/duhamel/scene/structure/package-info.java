/** Draws a structure, at rest or displaced, through a camera. */
@NonNullByDefault
package org.duhamel.scene.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
