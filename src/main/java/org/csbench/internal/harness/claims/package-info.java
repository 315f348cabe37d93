/** Claims as data: how they are read, judged and shown. */
@NullMarked
package org.csbench.internal.harness.claims;

import org.jspecify.annotations.NullMarked;
