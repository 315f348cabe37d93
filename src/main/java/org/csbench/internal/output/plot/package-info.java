/** Panels of named series on one canvas, written as PNG, SVG or PDF. */
@NullMarked
package org.csbench.internal.output.plot;

import org.jspecify.annotations.NullMarked;
