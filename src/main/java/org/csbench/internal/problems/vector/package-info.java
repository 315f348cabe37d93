/** The mean of rows of several numbers, which a method answers with a region. */
@NullMarked
package org.csbench.internal.problems.vector;

import org.jspecify.annotations.NullMarked;
