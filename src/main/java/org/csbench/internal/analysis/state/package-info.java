/** What carries an analysis from one run to the next. */
@NullMarked
package org.csbench.internal.analysis.state;

import org.jspecify.annotations.NullMarked;
