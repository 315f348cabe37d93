/** Turns a wealth into a running intersection of intervals. */
@NullMarked
package org.csbench.internal.engine.inversion;

import org.jspecify.annotations.NullMarked;
