/** Natural modes, and the dampings that are defined by them. */
@NonNullByDefault
package org.duhamel.solver.modal;

import org.eclipse.jdt.annotation.NonNullByDefault;
