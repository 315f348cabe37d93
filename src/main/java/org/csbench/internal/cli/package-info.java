/** One thin class for each command. */
@NullMarked
package org.csbench.internal.cli;

import org.jspecify.annotations.NullMarked;
