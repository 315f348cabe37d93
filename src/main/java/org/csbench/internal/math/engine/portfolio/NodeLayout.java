package org.csbench.internal.math.engine.portfolio;

import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.numerics.Hill;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.Sample;

/**
 * Places the nodes of a trapezoid rule for a portfolio's wealth at one m, in the variable z = logit s.
 *
 * <p>There the integrand exp(G(s))·s^a·(1−s)^b is analytic with one peak, so the rule converges geometrically. Where a
 * tail has become a plain exponential, the nodes spread out exponentially themselves.
 */
final class NodeLayout implements Hill {
    /** Nodes reach down to e^−36 of the peak, which leaves room for the peak to move. */
    static final double DEPTH = 36;

    /** The nodes over which the spacing of a tail grows by a factor e; the rule then errs by about exp(−3π²). */
    private static final double SPREAD = 3;

    private static final int SCOUT_STRIDE = 3; // In nodes, when looking for a tail.
    private static final double FLAT = 0.7; // A log integrand that bends less is a plain exponential.

    /** A peak this sharp reaches the full depth within about one unit of z. */
    private static final double SHARP = 100;

    private final Market market;
    private final BetaPrior prior;
    private final SketchedStream stream;
    private final Sample.Slopes slopes = new Sample.Slopes();
    private double m;
    double peak;
    private double gradient;
    private double curvature; // Of the log integrand in z, at the peak.
    private double step;
    private double leftTail; // With the next, the node from which a tail spreads.
    private double rightTail;

    NodeLayout(Portfolio portfolio, SketchedStream stream) {
        market = portfolio.market();
        prior = portfolio.prior();
        this.stream = stream;
    }

    static double share(double z) {
        return 1 / (1 + Math.exp(-z));
    }

    void plan(double mean, double peakGuess) {
        m = mean;
        double t = stream.count();
        peak = climb(peakGuess, Math.log(prior.a() / (t + prior.b())) - 1, Math.log((t + prior.a()) / prior.b()) + 1);
        // Spacing 0.7σ errs by 1e-17 on a Gaussian peak. The constant covers the skewed peaks and cliffs of small bets.
        step = 1 / Math.sqrt(2 * curvature + 40);
        leftTail = tailStart(-1);
        rightTail = tailStart(1);
    }

    /** The greatest second difference of the log integrand at which these nodes still resolve the peak. */
    double sharpestResolved() {
        // The peak may sharpen by 30%, which takes the spacing from 0.7σ to 0.8σ and the error to 1e-13.
        return (1.3 * curvature + 3) * step * step;
    }

    /** The z of node k, counted from the peak. */
    double position(int k) {
        return peak + step * (k + SPREAD * (spread(k - rightTail) - spread(leftTail - k)));
    }

    /** The logarithm of node k's weight in the rule, times the prior's unnormalised density in z. */
    double logWeight(int k, double z) {
        return Math.log(step * (1 + spread(k - rightTail) + spread(leftTail - k))) + logDensity(z);
    }

    private static double spread(double nodesPastStart) {
        return Double.isInfinite(nodesPastStart) ? 0 : Math.exp(nodesPastStart / SPREAD);
    }

    private double logDensity(double z) {
        return (z > 0 ? -prior.b() : prior.a()) * z - (prior.a() + prior.b()) * Logs.log1p(Math.exp(-Math.abs(z)));
    }

    @Override
    public double measure(double z) {
        double s = share(z);
        double rest = share(-z);
        double unit = s * rest * market.betPerShare(m);
        stream.sketch.slopes(market.payoff(s, rest, m, 0), market.payoff(s, rest, m, 1), m, unit, slopes);
        gradient = slopes.gradient + prior.a() * rest - prior.b() * s;
        curvature = slopes.curvature + prior.a() * rest * rest + prior.b() * s * s;
        return gradient;
    }

    @Override
    public boolean isNearTop(double z) {
        return gradient * gradient / curvature < 0.01 * Math.min(1, curvature);
    }

    /** The step is taken in s, in which the log integrand is concave. */
    @Override
    public double newtonFrom(double z) {
        double newton = gradient / curvature;
        return z + Math.log((1 + share(-z) * newton) / (1 - share(z) * newton));
    }

    /** The node from which the tail in a direction is a plain exponential; infinite if it is negligible first. */
    private double tailStart(int direction) {
        if (curvature < SHARP) {
            double stride = SCOUT_STRIDE * step;
            double top = logIntegrand(peak);
            double before = top;
            double here = logIntegrand(peak + direction * stride);
            int flatRun = 0;
            for (int i = 2; here > top - DEPTH; i++) {
                double z = peak + direction * i * stride;
                double next = logIntegrand(z);
                flatRun = Math.abs(next - 2 * here + before) < FLAT * stride * stride ? flatRun + 1 : 0;
                // The prior's pole lies at z = ±iπ, so the nodes may spread only on the way out from 0.
                if (flatRun >= 2 && direction * z > 2) {
                    return direction * i * SCOUT_STRIDE;
                }
                before = here;
                here = next;
            }
        }
        return direction * Double.POSITIVE_INFINITY;
    }

    private double logIntegrand(double z) {
        double s = share(z);
        double rest = share(-z);
        return stream.sketch.logGrowth(market.payoff(s, rest, m, 0), market.payoff(s, rest, m, 1)) + logDensity(z);
    }
}
