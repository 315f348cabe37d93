/** The entry point, and the one report of whatever ends a command. */
@NullMarked
package org.csbench.internal.cli;

import org.jspecify.annotations.NullMarked;
