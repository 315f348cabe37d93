/** The streams, numbers and plug-ins that every command takes. */
@NullMarked
package org.csbench.internal.cli.common;

import org.jspecify.annotations.NullMarked;
