/** The methods for a quantile, one to a class. */
@NullMarked
package org.csbench.internal.math.methods.quantile;

import org.jspecify.annotations.NullMarked;
