/** The first step at which each stopping rule holds. */
@NullMarked
package org.csbench.internal.kinds.stopping;

import org.jspecify.annotations.NullMarked;
