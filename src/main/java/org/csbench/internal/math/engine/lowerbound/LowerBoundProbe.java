package org.csbench.internal.math.engine.lowerbound;

import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.BetSpread;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.summaries.Moments;

/** LBUP's wealth from the moments of a stream: W = (1−m) Z(y; m) + m Z(1−y; 1−m). */
public final class LowerBoundProbe implements Probe {
    private final Moments moments;
    private final double[] centred;
    private final LowerBoundIntegral integral;
    private final BetSpread mixture = new BetSpread();

    public LowerBoundProbe(Moments moments) {
        this.moments = moments;
        centred = new double[moments.order() + 1];
        integral = new LowerBoundIntegral(moments.order());
    }

    @Override
    public double logWealth(double m) {
        double unit = moments.about(m, centred);
        mixture.clear();
        include(m, 1 - m, unit, 1);
        include(1 - m, m, unit, -1);
        return mixture.logWealth();
    }

    private void include(double reach, double weight, double unit, int direction) {
        integral.integrate(centred, -direction * unit / reach);
        mixture.include(
                Math.log(weight) + integral.logIntegral,
                direction * integral.meanShare / reach,
                integral.meanSquareShare / reach / reach,
                0,
                direction * integral.greatestShare / reach);
    }

    /** The mean λ of the mixture last evaluated. */
    double meanBet() {
        return mixture.mean();
    }

    /** A step's lower bound is below log(1 + λ(y−m)), so the proof for exact bettors holds here too. */
    @Override
    public void allow(double gap, Allowance allowance) {
        mixture.allow(gap, allowance);
    }
}
