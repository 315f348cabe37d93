/** One class for each method, found through {@link java.util.ServiceLoader}. */
@NullMarked
package org.csbench.internal.methods;

import org.jspecify.annotations.NullMarked;
