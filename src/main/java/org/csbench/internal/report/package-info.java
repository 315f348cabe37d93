/** Figures, tables and pages, made from stored results alone. */
@NullMarked
package org.csbench.internal.report;

import org.jspecify.annotations.NullMarked;
