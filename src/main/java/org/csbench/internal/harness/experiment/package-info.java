/** Reads an experiment file, expands its sweeps and runs it. */
@NullMarked
package org.csbench.internal.harness.experiment;

import org.jspecify.annotations.NullMarked;
