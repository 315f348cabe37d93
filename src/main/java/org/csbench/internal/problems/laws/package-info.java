/** Seeded streams whose means are known exactly. */
@NullMarked
package org.csbench.internal.problems.laws;

import org.jspecify.annotations.NullMarked;
