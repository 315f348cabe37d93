package org.csbench.internal.math.engine.region;

import org.jspecify.annotations.Nullable;

/** A convex set with a curved boundary. Immutable. */
public interface Curve {
    boolean contains(double[] x);

    /** Starts a search. It passes an x that is outside by less than the tolerance, where the centre is inside by 1 or more. */
    Cutter cutter(double tolerance);

    /** One search's view of the set, which may learn from each point that it is given. */
    interface Cutter {
        /** A half-space that holds the set but not x, and that becomes tangent as x nears the boundary. */
        @Nullable
        HalfSpace cut(double[] x);
    }
}
