/** The JMH benchmark of a step, and its report. */
@NullMarked
package org.csbench.internal.bench;

import org.jspecify.annotations.NullMarked;
