/** CSV and its like. */
@NullMarked
package org.csbench.internal.reader.text;

import org.jspecify.annotations.NullMarked;
