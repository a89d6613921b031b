/** The editing services, served by the Language Server Protocol. */
@NonNullByDefault
package org.duhamel.dsl.ide.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
