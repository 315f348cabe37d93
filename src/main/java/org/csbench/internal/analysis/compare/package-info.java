/** The statistics of A/B tests and paired scores. */
@NullMarked
package org.csbench.internal.analysis.compare;

import org.jspecify.annotations.NullMarked;
