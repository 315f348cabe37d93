/** Every method ranked on a standard suite. */
@NullMarked
package org.csbench.internal.harness.leaderboard;

import org.jspecify.annotations.NullMarked;
