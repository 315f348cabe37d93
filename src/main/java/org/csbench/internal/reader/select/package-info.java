/** Turns the cells of any format into checked observations. */
@NullMarked
package org.csbench.internal.reader.select;

import org.jspecify.annotations.NullMarked;
