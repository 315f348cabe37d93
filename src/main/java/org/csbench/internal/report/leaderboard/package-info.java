/** Every method ranked on a standard suite. */
@NullMarked
package org.csbench.internal.report.leaderboard;

import org.jspecify.annotations.NullMarked;
