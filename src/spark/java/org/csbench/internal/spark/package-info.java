/** Runs sweeps on Apache Spark. Only the Maven profile "spark" builds it. */
@NullMarked
package org.csbench.internal.spark;

import org.jspecify.annotations.NullMarked;
