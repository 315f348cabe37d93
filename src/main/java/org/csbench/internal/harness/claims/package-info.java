/** The paper's claims, judged from stored results alone. */
@NullMarked
package org.csbench.internal.harness.claims;

import org.jspecify.annotations.NullMarked;
