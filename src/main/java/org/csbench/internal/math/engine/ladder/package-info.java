/**
 * Ladder's wealth. A stake θ on y pays (1 + θy)/(1 + θm), whose numerator is free of m and whose denominator is free of
 * y. So the numerators are running products. The stakes take few values, one for each level of the variance, so the
 * denominators at any m follow from a count for each level.
 */
@NullMarked
package org.csbench.internal.math.engine.ladder;

import org.jspecify.annotations.NullMarked;
