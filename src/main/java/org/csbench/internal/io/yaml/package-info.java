/** Reads YAML into a tree that remembers its lines, within fixed limits. */
@NullMarked
package org.csbench.internal.io.yaml;

import org.jspecify.annotations.NullMarked;
