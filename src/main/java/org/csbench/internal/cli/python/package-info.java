/** The long-lived process behind the Python package. It turns each message into calls of the library, or a command. */
@NullMarked
package org.csbench.internal.cli.python;

import org.jspecify.annotations.NullMarked;
