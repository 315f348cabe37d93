/** What a method keeps of its stream: sums, moments, sketches and samples. */
@NullMarked
package org.csbench.internal.math.summaries;

import org.jspecify.annotations.NullMarked;
