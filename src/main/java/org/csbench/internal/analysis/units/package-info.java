/** Turns rows into independent units: folded by id, joined across files, or shuffled. */
@NullMarked
package org.csbench.internal.analysis.units;

import org.jspecify.annotations.NullMarked;
