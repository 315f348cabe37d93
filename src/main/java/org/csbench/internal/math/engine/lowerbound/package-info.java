/**
 * LBUP's wealth. With x = 1 − y/m, a bettor who stakes the share u gains log(1 − ux) = −Σ (ux)^k/k. Putting x^2n for
 * every higher power of x gives a lower bound (Ryu and Bhatt, Lemma 16), whose sum over the data needs only 2n moments.
 * What remains is one log-concave integral over u for each direction.
 */
@NullMarked
package org.csbench.internal.math.engine.lowerbound;

import org.jspecify.annotations.NullMarked;
