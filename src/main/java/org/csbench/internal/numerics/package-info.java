/** Special functions and summaries of a stream, free of any one method. */
@NullMarked
package org.csbench.internal.numerics;

import org.jspecify.annotations.NullMarked;
