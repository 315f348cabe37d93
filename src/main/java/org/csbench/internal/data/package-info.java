/** Streams of observations: seeded distributions, and the readers of data files. */
@NullMarked
package org.csbench.internal.data;

import org.jspecify.annotations.NullMarked;
