/** Helpers for names and messages that every layer may use. */
@NullMarked
package org.csbench.internal.core.text;

import org.jspecify.annotations.NullMarked;
