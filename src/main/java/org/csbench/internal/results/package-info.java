/** What a study leaves on disk: its manifest, its log of runs and the tables made from them. */
@NullMarked
package org.csbench.internal.results;

import org.jspecify.annotations.NullMarked;
