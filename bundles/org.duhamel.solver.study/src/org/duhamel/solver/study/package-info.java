/** Studies that run other analyses for many values of the parameters. */
@NonNullByDefault
package org.duhamel.solver.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
