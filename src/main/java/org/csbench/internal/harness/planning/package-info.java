/** Tells how many rows a study will need, by simulating it. */
@NullMarked
package org.csbench.internal.harness.planning;

import org.jspecify.annotations.NullMarked;
