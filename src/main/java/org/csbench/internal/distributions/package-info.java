/** Seeded streams whose means are known exactly. */
@NullMarked
package org.csbench.internal.distributions;

import org.jspecify.annotations.NullMarked;
