/** The machinery that several methods share to compute a wealth. */
@NullMarked
package org.csbench.internal.wealth;

import org.jspecify.annotations.NullMarked;
