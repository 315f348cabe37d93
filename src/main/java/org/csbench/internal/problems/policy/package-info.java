/** A policy's value from another policy's log, behind the seam. */
@NullMarked
package org.csbench.internal.problems.policy;

import org.jspecify.annotations.NullMarked;
