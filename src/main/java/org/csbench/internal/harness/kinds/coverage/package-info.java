/** The first step at which a run excludes the true mean. */
@NullMarked
package org.csbench.internal.harness.kinds.coverage;

import org.jspecify.annotations.NullMarked;
