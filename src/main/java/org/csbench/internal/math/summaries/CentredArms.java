package org.csbench.internal.math.summaries;

import org.csbench.spi.State;

/**
 * Turns the rows of two randomised arms into one stream whose mean is their difference. A row y in [0,1] is in the
 * treatment with a known probability p, and gives (y − c)/p there and −(y − c)/(1 − p) in the control. Any c fixed before
 * the row will do; the variance is least at c = (1 − p)μ_B + pμ_A, which is estimated from earlier rows.
 */
public final class CentredArms {
    private final double share;
    private double controlSum;
    private double treatmentSum;
    private long controlCount;
    private long treatmentCount;

    public CentredArms(double share) {
        this.share = share;
    }

    public double observe(boolean treated, double y) {
        double centre = Math.min(
                1,
                (1 - share) * (treatmentSum + 0.5) / (treatmentCount + 1)
                        + share * (controlSum + 0.5) / (controlCount + 1));
        if (treated) {
            treatmentSum += y;
            treatmentCount++;
            return (y - centre) / share;
        }
        controlSum += y;
        controlCount++;
        return (centre - y) / (1 - share);
    }

    public boolean lacksAnArm() {
        return controlCount == 0 || treatmentCount == 0;
    }

    /** The treatment's sample mean less the control's. */
    public double difference() {
        return treatmentSum / treatmentCount - controlSum / controlCount;
    }

    public void exchange(State state) {
        controlSum = state.number("control-sum", controlSum);
        treatmentSum = state.number("treatment-sum", treatmentSum);
        controlCount = state.whole("control-count", controlCount);
        treatmentCount = state.whole("treatment-count", treatmentCount);
    }
}
