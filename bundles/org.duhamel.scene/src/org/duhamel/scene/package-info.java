/** What all pictures share: colours, and the pen that SWT, SVG and PNG each implement. */
@NonNullByDefault
package org.duhamel.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
