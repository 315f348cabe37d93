/** Workbooks in the xlsx format. */
@NullMarked
package org.csbench.internal.reader.workbook;

import org.jspecify.annotations.NullMarked;
