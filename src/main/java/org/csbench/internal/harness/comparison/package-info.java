/** Compares a stored result with a rerun, with another result, or with the published one. */
@NullMarked
package org.csbench.internal.harness.comparison;

import org.jspecify.annotations.NullMarked;
