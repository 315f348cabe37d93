/** Which steps are printed, and in what form. It knows nothing of methods. */
@NullMarked
package org.csbench.internal.analysis.output;

import org.jspecify.annotations.NullMarked;
