package org.csbench.internal.engine.region;

import org.jspecify.annotations.Nullable;

/** A convex set with a curved boundary. Immutable. */
public interface Curve {
    boolean contains(double[] x);

    /**
     * A half-space that holds the set but not x, and that becomes tangent as x nears the boundary.
     *
     * @param tolerance there is none if x is outside by less than this, on a scale where the centre is inside by 1 or more
     */
    @Nullable
    HalfSpace cut(double[] x, double tolerance);
}
