/** Parquet files. */
@NullMarked
package org.csbench.internal.reader.parquet;

import org.jspecify.annotations.NullMarked;
