/** The commands for those who compare methods. */
@NullMarked
package org.csbench.internal.cli.study;

import org.jspecify.annotations.NullMarked;
