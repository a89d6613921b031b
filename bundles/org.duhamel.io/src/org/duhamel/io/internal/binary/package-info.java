/**
 * Binary files of test engineers and seismologists: WAV, SAC, NumPy and MATLAB. Each format's library is used by a
 * class of its own, so that it is loaded only for a file in that format.
 */
@NonNullByDefault
package org.duhamel.io.internal.binary;

import org.eclipse.jdt.annotation.NonNullByDefault;
