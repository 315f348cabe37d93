/** What the author of a new method implements. Start at {@link org.csbench.spi.Method}. */
@NullMarked
package org.csbench.spi;

import org.jspecify.annotations.NullMarked;
