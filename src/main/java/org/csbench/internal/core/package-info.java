/** The seam under every layer: each problem takes rows of numbers, and gives some intervals. */
@NullMarked
package org.csbench.internal.core;

import org.jspecify.annotations.NullMarked;
