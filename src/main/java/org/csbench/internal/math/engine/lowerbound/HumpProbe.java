package org.csbench.internal.math.engine.lowerbound;

import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.numerics.GoldenSection;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Moments;

/**
 * LBUP's wealth at an endpoint. That wealth falls again towards 0 and 1, so an endpoint that is not rejected may lie
 * beyond a hump that is. Then the endpoint belongs at the crossing nearest the sample mean.
 */
public final class HumpProbe implements Probe {
    /** The wealth's slope in log distance is about 1 − t·λ·distance, so past this it falls steeply inwards. */
    private static final double SURELY_INSIDE = 40;

    /** Lengths in log distance: a step to sense the slope, the stride of the walk, and where the search gives up. */
    private static final double NUDGE = 0.05;

    private static final double STRIDE = 0.8;
    private static final double PRECISION = 1e-5;

    private final Moments moments;
    private final int inwards;
    private final LowerBoundProbe atEndpoint;
    private final LowerBoundProbe scout; // Searches without disturbing what atEndpoint holds.
    private double last;
    private double lastLogWealth;
    private boolean inside; // The last m is on the inner slope of the hump.
    private boolean farBelowThreshold; // No part of the hump is near rejection.

    public HumpProbe(Moments moments, boolean lower) {
        this.moments = moments;
        inwards = lower ? 1 : -1;
        atEndpoint = new LowerBoundProbe(moments);
        scout = new LowerBoundProbe(moments);
    }

    @Override
    public double logWealth(double m) {
        last = m;
        lastLogWealth = atEndpoint.logWealth(m);
        return lastLogWealth;
    }

    @Override
    public double rejectedFurtherIn(double threshold) {
        double distance = fromEdge(last);
        double meanDistance = fromEdge(moments.mean());
        inside = inwards * atEndpoint.meanBet() * moments.count() * distance > SURELY_INSIDE;
        farBelowThreshold = distance >= meanDistance && threshold > Logs.LOG_2;
        if (inside || distance >= meanDistance) {
            return Double.NaN;
        }
        double start = Math.log(distance);
        double end = Math.log(meanDistance);
        inside = start + NUDGE < end && at(start + NUDGE) < lastLogWealth - NUDGE / 2;
        return inside ? Double.NaN : climb(start, end, threshold);
    }

    /** Searches for the top of the hump in x = log distance, and stops once it is seen to be above or below. */
    private double climb(double start, double end, double threshold) {
        // Walk outwards from the sample mean until the wealth has risen and falls again.
        double middle = Math.max(end - STRIDE, (start + end) / 2);
        GoldenSection hump = new GoldenSection(this::at, Math.max(start, middle - STRIDE), middle, end);
        hump.rightValue = at(end);
        hump.leftValue = at(hump.left);
        while (hump.leftValue > hump.value && hump.left > start && hump.value < threshold) {
            hump.slideLeft(Math.max(start, hump.left - STRIDE));
        }
        double ceiling = Double.POSITIVE_INFINITY;
        while (hump.value < threshold && hump.right - hump.left > PRECISION && ceiling >= threshold) {
            hump.narrow();
            // The wealth rises no faster than the distance does, its prior weight being proportional to it.
            ceiling = Math.max(hump.leftValue + (hump.best - hump.left), hump.value + (hump.right - hump.best));
            ceiling = Math.max(ceiling, hump.rightValue);
        }
        farBelowThreshold = Logs.sum(ceiling, 0) < threshold;
        return hump.value >= threshold ? fromEdge(Math.exp(hump.best)) : Double.NaN;
    }

    private double at(double logDistance) {
        return scout.logWealth(fromEdge(Math.exp(logDistance)));
    }

    /** Converts a mean to its distance from this endpoint's edge, and back. */
    private double fromEdge(double x) {
        return inwards > 0 ? x : 1 - x;
    }

    @Override
    public void allow(double gap, Allowance allowance) {
        if (inside) {
            atEndpoint.allow(gap, allowance);
        } else if (farBelowThreshold) {
            // Data on the outer side of the endpoint lose every inward bet on the hump, and the rest hold at most 1.
            allowance.set(inwards > 0 ? Double.NEGATIVE_INFINITY : 0, inwards > 0 ? 0 : Double.POSITIVE_INFINITY);
        }
    }
}
