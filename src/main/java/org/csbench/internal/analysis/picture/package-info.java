/** The figures of an analysis. */
@NullMarked
package org.csbench.internal.analysis.picture;

import org.jspecify.annotations.NullMarked;
