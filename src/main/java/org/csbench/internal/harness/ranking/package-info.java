/** Scores, errors and ranks, for experiments and the leaderboard alike. They rest on sizes and misses alone. */
@NullMarked
package org.csbench.internal.harness.ranking;

import org.jspecify.annotations.NullMarked;
