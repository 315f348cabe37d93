/** The log wealth against each candidate mean. */
@NullMarked
package org.csbench.internal.harness.kinds.wealth;

import org.jspecify.annotations.NullMarked;
