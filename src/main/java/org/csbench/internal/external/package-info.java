/** Methods from outside: users' jars, and programs that speak the line protocol. */
@NullMarked
package org.csbench.internal.external;

import org.jspecify.annotations.NullMarked;
