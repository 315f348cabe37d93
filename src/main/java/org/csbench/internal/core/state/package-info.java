/** The text of a saved state, and its migrations. */
@NullMarked
package org.csbench.internal.core.state;

import org.jspecify.annotations.NullMarked;
