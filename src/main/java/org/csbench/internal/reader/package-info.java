/** Reads users' data files, as people really save them. */
@NullMarked
package org.csbench.internal.reader;

import org.jspecify.annotations.NullMarked;
