/** Runs methods on a user's own data: intervals, wealths and comparisons, with their stop rules, output and state. */
@NullMarked
package org.csbench.internal.analysis;

import org.jspecify.annotations.NullMarked;
