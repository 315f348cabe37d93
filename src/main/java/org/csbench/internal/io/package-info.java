/** The one home of each way to write or read a file, a table or a number. */
@NullMarked
package org.csbench.internal.io;

import org.jspecify.annotations.NullMarked;
