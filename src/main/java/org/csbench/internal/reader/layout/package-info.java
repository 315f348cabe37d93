/** Finds the table, and its header, in a text or a sheet. */
@NullMarked
package org.csbench.internal.reader.layout;

import org.jspecify.annotations.NullMarked;
