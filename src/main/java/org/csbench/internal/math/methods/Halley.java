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

    public Halley() {
        super(
                "halley",
                Parameter.caution(USUAL_CAUTION),
                Bettor.describe(
                        "Halley",
                        "a step of Halley's method to the best bet; halley:C sets the clip",
                        Cost.constant(600)),
                (caution, settings) -> new GridHull(Game.of(() -> new Rule(settings.delta()), caution), settings));
    }

    /**
     * All candidates share the mean μ of the n values so far, and their central sums M₂ and M₃. With g = μ − m, S = ng,
     * Q = m(1−m) + M₂ + ng² and C = M₃ + 3M₂g + ng³.
     */
    static final class Rule implements Game.Play {
        /** The greatest relative error of a bet that is read off a series. */
        private final double close;

        private double n;
        private double inverseN;
        private double mean;
        private double squares;
        private double cubes;

        /** Near this mean, the next bet is g/(v₀ + v₁g + v₂g²). */
        private double centre;

        private double v0;
        private double v1;
        private double v2;

        /** |k₂| and q₀|k₃|, which bound what the series leaves out. */
        private double secondOrder;

        private double thirdOrder;

        /** Bets that are off by a share ε move a log wealth at the threshold by up to about ε(7 + log(1/δ)). */
        Rule(double delta) {
            close = GridHull.MARGIN / (7 - Math.log(delta));
        }

        @Override
        public void step(Candidates block, double y) {
            double lowest = block.lowest();
            double highest = block.highest();
            // A lone candidate gains nothing from a series, and near 0 it could lose digits.
            boolean bySeries = lowest != highest && seriesHolds(block, lowest, highest);
            if (!bySeries) {
                bets(block.conditional, block.from, block.bets);
                block.clip();
                block.pay(y);
            }
            double mu = mean;
            double a = v0;
            double b = v1;
            double c = v2;
            // The next series is a long chain of arithmetic. Begun here, it runs beside the loop that pays this step.
            learn(y);
            expandAt(0.5 * (lowest + highest));
            if (bySeries) {
                pay(block, y, mu, a, b, c);
            }
        }

        /** Two loops, as the JIT vectorises only short ones. A divisor that is not positive makes a bet that is clipped. */
        private void bets(double[] means, int from, double[] bets) {
            double count = n;
            double mu = mean;
            double m2 = squares;
            double m3 = cubes;
            for (int j = from; j < bets.length; j++) {
                double g = mu - means[j];
                double s = count * g;
                double q = means[j] * (1 - means[j]) + m2 + s * g;
                bets[j] = q - 0.5 * s * (m3 + g * (3 * m2 + s * g)) / q;
            }
            for (int j = from; j < bets.length; j++) {
                double s = count * (mu - means[j]);
                bets[j] = s / Math.max(Double.MIN_NORMAL, bets[j] + 0.25 * (s * (2 * means[j] - 1) + Math.abs(s)));
            }
        }

        /**
         * The bet is g/V, with V = Q/n + (ω|g| − gK)/2 and K = C/Q. On one side of μ, V is a quadratic in g but for gK. At u
         * from m, Q = q₀(1 + p₁u + p₂u²) and K = k₀ + k₁u + k₂u² + u³(k₃ − k₂p₂u)q₀/Q, and gK is cut after u².
         */
        private void expandAt(double m) {
            double g = mean - m;
            double s = n * g;
            double spread = squares + s * g;
            double q0 = m * (1 - m) + spread;
            double inverseQ = 1 / q0;
            double p1 = (2 * (s + m) - 1) * inverseQ;
            double p2 = (n - 1) * inverseQ;
            double k0 = (cubes + g * (2 * squares + spread)) * inverseQ;
            double k1 = 3 * spread * inverseQ - k0 * p1;
            double k2 = 3 * s * inverseQ - k0 * p2 - k1 * p1;
            double gk2 = g * k2;

            centre = m;
            v0 = (mean * (1 - mean) + squares) * inverseN - 0.5 * g * g * gk2;
            v1 = (2 * mean - 1) * inverseN + 0.5 * ((g > 0 ? mean : mean - 1) - k0) + g * (0.5 * k1 + gk2);
            v2 = 0.5 * (1 - k1 - gk2) - inverseN;
            secondOrder = Math.abs(k2);
            thirdOrder = Math.abs(n - q0 * (k1 * p2 + k2 * p1));
        }

        /** Whether every bet from the lowest mean to the highest is sure to be close and unclipped. */
        private boolean seriesHolds(Candidates block, double lowest, double highest) {
            double reach = 0.5 * (highest - lowest) + Math.abs(0.5 * (lowest + highest) - centre);
            double g = mean - centre;
            double farthest = Math.abs(g) + reach;
            double leastV = v0 + g * (v1 + g * v2) - reach * (Math.abs(v1 + 2 * g * v2) + reach * Math.abs(v2));
            double limit = g > 0 ? block.commonGreatestBet() : -block.commonLeastBet();
            // Q is at least M₂, so what is cut from gK is at most cut/M₂.
            double tail = farthest * (thirdOrder + secondOrder * n * reach);
            double cut = reach * reach * reach * (secondOrder * squares + tail);
            // A lost bet near the clip leaves so little that its error counts for more, so less is allowed there.
            return reach < Math.abs(g) && limit * cut < 2 * close * squares * (limit * leastV - farthest);
        }

        private static void pay(Candidates block, double y, double mu, double a, double b, double c) {
            double[] means = block.conditional;
            double[] wealths = block.wealths;
            for (int j = block.from; j < wealths.length; j++) {
                double g = mu - means[j];
                wealths[j] *= 1 + g * (y - means[j]) / (a + g * (b + g * c));
            }
        }

        /** Welford's recurrence, carried on to the third moment. */
        private void learn(double y) {
            inverseN = 1 / ++n;
            double offset = y - mean;
            double shift = offset * inverseN;
            double square = offset * shift * (n - 1);
            mean += shift;
            cubes += square * shift * (n - 2) - 3 * shift * squares;
            squares += square;
        }
    }
}
