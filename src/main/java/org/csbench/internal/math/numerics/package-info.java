/** Special functions, series and one-dimensional searches, free of any one method. */
@NullMarked
package org.csbench.internal.math.numerics;

import org.jspecify.annotations.NullMarked;
