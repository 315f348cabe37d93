/** One mean of values in [0,1]. */
@NullMarked
package org.csbench.internal.problems.mean;

import org.jspecify.annotations.NullMarked;
