/** What a study leaves on disk: its experiment, manifest and log of runs, with their migrations. */
@NullMarked
package org.csbench.internal.harness.results;

import org.jspecify.annotations.NullMarked;
