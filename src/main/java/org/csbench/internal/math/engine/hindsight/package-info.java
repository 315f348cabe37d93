/**
 * The best constant bet in hindsight. A universal portfolio is never further behind it than a known regret, so the best
 * growth less that regret is a lower bound on a martingale, and may stand in for it. The growth is concave in the bet,
 * so Newton's method finds the best in a pass or two over a sketch.
 */
@NullMarked
package org.csbench.internal.math.engine.hindsight;

import org.jspecify.annotations.NullMarked;
