/** The analyses of a user's file that are not of a mean. */
@NullMarked
package org.csbench.internal.analysis.problems;

import org.jspecify.annotations.NullMarked;
