/** The tests of a stream for signs that an assumption has failed, which the commands and Python share. */
@NullMarked
package org.csbench.internal.analysis.signs;

import org.jspecify.annotations.NullMarked;
