/** What every format gives and is given: typed cells, and what the user has stated. */
@NullMarked
package org.csbench.internal.reader.cells;

import org.jspecify.annotations.NullMarked;
