package org.csbench.literal;

import org.csbench.Interval;

/** LBUP and HybridUP, by a trapezoid rule in logit u. */
final class LiteralLowerBound implements Literal {
    private final int order;
    private final int switchStep;
    private final Seen seen = new Seen();
    private final Seen atSwitch = new Seen();
    private final Literal portfolio = LiteralMixtures.universal();

    private LiteralLowerBound(int n, int switchStep) {
        order = 2 * n;
        this.switchStep = switchStep;
    }

    static Literal plain(int n) {
        return new LiteralLowerBound(n, 0);
    }

    static Literal hybrid(int n) {
        return new LiteralLowerBound(n, 50);
    }

    @Override
    public void observe(double y, Interval before) {
        seen.add(y);
        if (seen.count <= switchStep) {
            atSwitch.add(y);
            portfolio.observe(y, before);
        }
    }

    @Override
    public double evidence(double m) {
        if (switchStep == 0) {
            return logWealth(seen, m);
        }
        return portfolio.evidence(m) + (seen.count <= switchStep ? 0 : logWealth(seen, m) - logWealth(atSwitch, m));
    }

    private double logWealth(Seen data, double m) {
        return Literal.logSum(
                Math.log(1 - m) + logIntegral(data.shortfalls(m, true, order)),
                Math.log(m) + logIntegral(data.shortfalls(m, false, order)));
    }

    /** Nodes z = peak + width·sinh(x), which reach both exponential tails in few steps. */
    private static double logIntegral(double[] sums) {
        double low = -80;
        double high = 40;
        while (high - low > 0.02) {
            double middle = (low + high) / 2;
            boolean rising = integrand(sums, middle + 0.001) > integrand(sums, middle);
            low = rising ? middle : low;
            high = rising ? high : middle;
        }
        double top = integrand(sums, low);
        double bend = 2 * top - integrand(sums, low - 0.02) - integrand(sums, low + 0.02);
        double width = Math.min(1, 0.02 / Math.sqrt(bend));
        double step = 0.22 / (sums.length + 1);
        double sum = 1;
        for (int direction : new int[] {1, -1}) {
            double term = 1;
            for (double grown = Math.exp(step); term > 1e-12; grown *= Math.exp(step)) {
                double z = low + direction * width * (grown - 1 / grown) / 2;
                term = Math.exp(integrand(sums, z) - top) * (grown + 1 / grown) / 2;
                sum += term;
            }
        }
        return top + Math.log(sum * step * width);
    }

    private static double integrand(double[] sums, double z) {
        double odds = Math.exp(z);
        double logRest = -Math.log(1 + odds);
        return bound(sums, odds / (1 + odds), logRest) + z + 2 * logRest;
    }

    /** −Σ_{k<2n} S_k u^k/k − S_2n Σ_{k≥2n} u^k/k, given log(1 − u). */
    static double bound(double[] sums, double u, double logRest) {
        int order = sums.length - 1;
        double head = 0;
        double partial = 0;
        double power = 1;
        for (int k = 1; k < order; k++) {
            power *= u;
            head += sums[k] * power / k;
            partial += power / k;
        }
        // The closed form of the tail is out by about 1e-15, which only a large last sum makes matter.
        boolean closed = u >= 0.5 || sums[order] < 1e4;
        double tail = closed ? -logRest - partial : 0;
        for (int k = order; !closed && sums[order] * power > 1e-13 && power > 1e-14 * tail; k++) {
            power *= u;
            tail += power / k;
        }
        return -head - sums[order] * tail;
    }
}
