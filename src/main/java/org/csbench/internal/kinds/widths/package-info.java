/** The interval and the time spent, at each recorded step. */
@NullMarked
package org.csbench.internal.kinds.widths;

import org.jspecify.annotations.NullMarked;
