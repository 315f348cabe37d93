/**
 * Confidence sequences for the mean of bounded data. Start at {@link org.csbench.ConfidenceSequence}.
 *
 * <p>This package and {@link org.csbench.spi} are the whole public API. Everything under {@code org.csbench.internal}
 * may change in any release.
 */
@NullMarked
package org.csbench;

import org.jspecify.annotations.NullMarked;
