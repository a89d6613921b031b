/** Lays out structures and charts for paper, and writes them as SVG and PNG. */
@NonNullByDefault
package org.duhamel.scene.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
