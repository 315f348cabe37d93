/** The commands for one's own files. */
@NullMarked
package org.csbench.internal.cli.data;

import org.jspecify.annotations.NullMarked;
