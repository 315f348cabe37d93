/** The first step at which each stopping rule holds. */
@NullMarked
package org.csbench.internal.harness.kinds.stopping;

import org.jspecify.annotations.NullMarked;
