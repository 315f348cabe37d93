/** A quantile of independent values, behind the seam. */
@NullMarked
package org.csbench.internal.problems.quantile;

import org.jspecify.annotations.NullMarked;
