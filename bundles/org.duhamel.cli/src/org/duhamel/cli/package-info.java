/** The command line. */
@NonNullByDefault
package org.duhamel.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
