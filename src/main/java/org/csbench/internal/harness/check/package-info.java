/** Tests whether a method is sound, knowing it only through the public API. */
@NullMarked
package org.csbench.internal.harness.check;

import org.jspecify.annotations.NullMarked;
