/** Intervals between order statistics. A method gives two ranks, and {@code OrderStatistics} finds the values there. */
@NullMarked
package org.csbench.internal.math.engine.quantile;

import org.jspecify.annotations.NullMarked;
