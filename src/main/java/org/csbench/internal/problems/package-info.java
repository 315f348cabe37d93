/**
 * The seam between what is estimated and how that is measured. A {@link org.csbench.internal.problems.Problem} has a
 * package below this one, and the kinds, the ranking and the leaderboard know it only by its misses and sizes.
 */
@NullMarked
package org.csbench.internal.problems;

import org.jspecify.annotations.NullMarked;
