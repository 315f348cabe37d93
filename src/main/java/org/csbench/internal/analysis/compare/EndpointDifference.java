package org.csbench.internal.analysis.compare;

import org.csbench.Interval;
import org.csbench.internal.analysis.Bounds;
import org.jspecify.annotations.Nullable;

/** [L_B − U_A, U_B − L_A], which holds whenever both arms' intervals do, and is empty if either is. */
public record EndpointDifference(Bounds control, Bounds treatment) implements Bounds {
    @Override
    public long count() {
        return control.count() + treatment.count();
    }

    @Override
    public double mean() {
        return treatment.mean() - control.mean();
    }

    @Override
    public Interval interval() {
        return between(control.interval(), treatment.interval());
    }

    @Override
    public @Nullable Interval driftProof() {
        Interval a = control.driftProof();
        Interval b = treatment.driftProof();
        return a == null || b == null ? null : between(a, b);
    }

    private static Interval between(Interval a, Interval b) {
        return new Interval(b.lower() - a.upper(), b.upper() - a.lower());
    }
}
