/** What the kinds of experiment share. Each has a package below this, with its keys, measurement, tables and figures. */
@NullMarked
package org.csbench.internal.harness.kinds;

import org.jspecify.annotations.NullMarked;
