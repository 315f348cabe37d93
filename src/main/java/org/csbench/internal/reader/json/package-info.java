/** JSON Lines, arrays, and the tables that pandas writes. */
@NullMarked
package org.csbench.internal.reader.json;

import org.jspecify.annotations.NullMarked;
