/** What the editor, the chart views and the product share: model files, their marks, and the results of runs. */
@NonNullByDefault
package org.duhamel.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
