/**
 * Wealths whose bets depend on both the step and m, so that no summary gives them at a new m. They keep the history,
 * and follow the wealth only near the present interval: as a series in m, or on a grid. The history is replayed when
 * the interval has shrunk by a fixed factor, so when t has grown by one, and the replays sum to O(t).
 */
@NullMarked
package org.csbench.internal.math.engine.replay;

import org.jspecify.annotations.NullMarked;
