/** Whether a method misses more often than δ, judged on streams that are steered towards a miss. */
@NullMarked
package org.csbench.internal.harness.kinds.gate;

import org.jspecify.annotations.NullMarked;
