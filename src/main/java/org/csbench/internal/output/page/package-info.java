/** Headings, paragraphs, tables and figures, written as HTML, Markdown or LaTeX. */
@NullMarked
package org.csbench.internal.output.page;

import org.jspecify.annotations.NullMarked;
