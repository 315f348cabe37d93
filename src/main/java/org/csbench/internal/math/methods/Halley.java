package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.replay.Candidates;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Bettor;
import org.csbench.spi.Cost;
import org.csbench.spi.Method;

/**
 * Halley, our own: W = Π(1 + λ_t(y−m)), with λ_t = S/(Q + (ω|S| − S·C/Q)/2) clipped. Over the earlier observations
 * S = Σ(y−m), Q = m(1−m) + Σ(y−m)² and C = Σ(y−m)³, and ω is m if S > 0 and else 1−m. docs/halley.md derives it.
 *
 * <p>The hull on a grid that follows the interval. Constant time on average; it keeps the history.
 */
@AutoService(Method.class)
public final class Halley extends BuiltIn {
    private static final double USUAL_CAUTION = 0.97;

    /** Longer than aGRAPA's, since each step first works out its polynomials. */
    private static final int BLOCK = 96;

    public Halley() {
        super(
                "halley",
                Parameter.caution(USUAL_CAUTION),
                Bettor.describe(
                        "Halley",
                        "a step of Halley's method to the best bet; halley:C sets the clip",
                        Cost.constant(600)),
                (caution, settings) -> new GridHull(Game.of(Rule::new, caution, BLOCK), settings));
    }

    /**
     * All candidates share the mean μ of the n values so far, and their central sums M₂ and M₃. With g = μ − m, S = ng,
     * Q = m(1−m) + M₂ + ng² and C = M₃ + 3M₂g + ng³.
     */
    private static final class Rule implements Game.Play {
        private double n;
        private double mean;
        private double squares;
        private double cubes;

        @Override
        public void step(Candidates block, double y) {
            if (isOnOneSideAndUnclipped(block)) {
                pay(y, block.conditional, block.from, block.wealths);
            } else {
                for (int j = block.from; j < block.bets.length; j++) {
                    block.bets[j] = bet(block.conditional[j]);
                }
                block.clip();
                block.pay(y);
            }
            learn(y);
        }

        /** A divisor that is not positive makes the bet so large that it is clipped. */
        private double bet(double m) {
            double g = mean - m;
            double s = n * g;
            double q = m * (1 - m) + squares + s * g;
            double divisor = q * (2 * q + s * (g > 0 ? m : m - 1)) - s * cubesAbout(m);
            return 2 * s * q / (divisor > 0 ? divisor : Double.MIN_NORMAL);
        }

        private double cubesAbout(double m) {
            double g = mean - m;
            return cubes + g * (3 * squares + n * g * g);
        }

        /** Q is at least M₂, and the farthest candidate has the greatest |S| and the greatest C in the bet's direction. */
        private boolean isOnOneSideAndUnclipped(Candidates block) {
            boolean upward = block.highest() < mean;
            double farthest = upward ? block.lowest() : block.highest();
            double s = n * (mean - farthest);
            double leastDivisor = squares * squares - Math.max(0, s * cubesAbout(farthest)) / 2;
            double limit = upward ? block.commonGreatestBet() : -block.commonLeastBet();
            return (upward || block.lowest() > mean) && Math.abs(s) * squares < limit * leastDivisor;
        }

        /**
         * On one side of μ the bet is 2SQ/(QR − SC), where Q and R = 2Q + ω|S| are quadratics in g. As a cubic over a quartic
         * it is short enough for the JIT to vectorise.
         */
        private void pay(double y, double[] means, int from, double[] wealths) {
            double mu = mean;
            double q0 = mu * (1 - mu) + squares;
            double q1 = 2 * mu - 1;
            double q2 = n - 1;
            double r1 = 2 * q1 + n * (means[from] < mu ? mu : mu - 1);
            double r2 = n - 2;
            double scale = 0.5 / n;
            double d0 = scale * 2 * q0 * q0;
            double d1 = scale * (q0 * (r1 + 2 * q1) - n * cubes);
            double d2 = scale * (q0 * (r2 + 2 * q2) + q1 * r1 - 3 * n * squares);
            double d3 = scale * (q1 * r2 + q2 * r1);
            double d4 = scale * (q2 * r2 - n * n);
            for (int j = from; j < wealths.length; j++) {
                double g = mu - means[j];
                double bet = g * (q0 + g * (q1 + g * q2)) / (d0 + g * (d1 + g * (d2 + g * (d3 + g * d4))));
                wealths[j] *= 1 + bet * (y - means[j]);
            }
        }

        /** Welford's recurrence, carried on to the third moment. */
        private void learn(double y) {
            double offset = y - mean;
            double shift = offset / ++n;
            double square = offset * shift * (n - 1);
            mean += shift;
            cubes += square * shift * (n - 2) - 3 * shift * squares;
            squares += square;
        }
    }
}
