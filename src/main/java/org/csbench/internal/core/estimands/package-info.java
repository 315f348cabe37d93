/** The problems, each as a sequence that checks its rows and speaks in the units of the data. */
@NullMarked
package org.csbench.internal.core.estimands;

import org.jspecify.annotations.NullMarked;
