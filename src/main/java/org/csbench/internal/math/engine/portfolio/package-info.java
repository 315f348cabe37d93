/**
 * Mixtures of constant bets, W(m) = ∫ Π(1 + λ(y−m)) dπ. The product is a polynomial in the share staked, so a recursion
 * on its coefficients is exact at O(t) a step. But the integrand has one peak, of width 1/√t, which a few dozen bettors
 * resolve; and a bettor's growth follows from a sketch of the data. Together those cost O(1).
 */
@NullMarked
package org.csbench.internal.math.engine.portfolio;

import org.jspecify.annotations.NullMarked;
