/** The interval and the time spent, at each recorded step. */
@NullMarked
package org.csbench.internal.harness.kinds.widths;

import org.jspecify.annotations.NullMarked;
