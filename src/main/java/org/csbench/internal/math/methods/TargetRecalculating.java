package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.csbench.internal.math.engine.replay.BetRule;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.internal.math.summaries.Spread;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * STaR-Bets of Voráček and Orabona (2025), "Sequential target-recalculating bets for tighter confidence intervals",
 * Each side plays alone at level a, and bets for the log wealth that it still lacks:
 * λ = min(√(2(log(1/a) − w) / ((N−τ)v)), 1/(m+ε)), with τ = i + ε after i observations and
 * v = min(Σ(y−m)²/τ + (m+ε)N/τ², m(1−m) + ε).
 *
 * <p>{@code star:randomised} adds their last bet, of Appendix D.2: after N it draws a uniform U, and a wealth of at
 * least U/a becomes 1/a and any other 0, which keeps its mean.
 *
 * <p>The hull on a grid that follows the interval. It keeps the history, and stops betting after N.
 */
@AutoService(Method.class)
public final class TargetRecalculating extends BuiltIn {
    public TargetRecalculating() {
        super("star", TargetRecalculating::isRandomised, TargetRecalculating::info, TargetRecalculating::run);
    }

    private static boolean isRandomised(String name, Arguments arguments) {
        boolean randomised = arguments.words().equals(List.of("randomised"));
        arguments.expect(name + " or " + name + ":randomised", randomised ? 1 : 0);
        return randomised;
    }

    private static MethodInfo info(boolean randomised, String words) {
        MethodInfo info = gambler("STaR", "for a plan: bets for the wealth that it still lacks", Cost.constant(2500))
                .with(Feature.HISTORY, Feature.ONE_SIDED, Feature.NEEDS_PLAN)
                .withResolution(GridHull.PLANNED_RESOLUTION);
        return randomised ? labelled(info, words).with(Feature.RANDOMISED) : info;
    }

    private static Procedure run(boolean randomised, Settings settings) {
        long plan = settings.plan().orElseThrow();
        double threshold = Forecast.threshold(settings);
        double logUniform = Math.log(1 - new SplittableRandom(settings.seed()).nextDouble());
        OptionalDouble lastBet = randomised ? OptionalDouble.of(logUniform) : OptionalDouble.empty();
        return new GridHull(Game.planned(() -> new Rule(plan, threshold, lastBet), plan), settings);
    }

    private static final class Rule implements BetRule {
        private static final double EPSILON = 1e-4;

        /** The last bet plays for this much more log wealth than is needed, so that rounding cannot undo a win. */
        private static final double SURPLUS = 1e-12;

        private final long plan;
        private final double threshold;
        private final OptionalDouble logUniform;
        private final Spread spread = new Spread();

        Rule(long plan, double threshold, OptionalDouble logUniform) {
            this.logUniform = logUniform;
            this.plan = plan;
            this.threshold = threshold;
        }

        @Override
        public void bets(double[] means, double[] logWealths, int from, int to, double[] bets) {
            double count = spread.count();
            double perStep = 1 / (count + EPSILON);
            double halfLeft = (plan - count - EPSILON) / 2;
            for (int j = from; j < to; j++) {
                double m = means[j];
                double squares = spread.squaresAbout(m);
                double estimate = (squares + (m + EPSILON) * plan * perStep) * perStep;
                double binary = m * (1 - m) + EPSILON;
                double square = (threshold - logWealths[j]) / (halfLeft * (estimate < binary ? estimate : binary));
                double bet = square > 0 ? Math.sqrt(square) : 0;
                bets[j] = bet * (m + EPSILON) < 1 ? bet : 1 / (m + EPSILON);
            }
        }

        @Override
        public double settle(double logWealth) {
            if (logUniform.isEmpty() || spread.count() + 1 < plan || logWealth > threshold + SURPLUS) {
                return logWealth;
            }
            return logWealth >= threshold + SURPLUS + logUniform.getAsDouble()
                    ? threshold + SURPLUS
                    : Double.NEGATIVE_INFINITY;
        }

        @Override
        public void observe(double y) {
            spread.add(y);
        }
    }
}
