package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.engine.replay.BetRule;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.internal.math.numerics.Normal;
import org.csbench.internal.math.numerics.Tabulated;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * GE of Martinez-Taboada and Ramdas (2026). Each side plays alone at level a. With p = a·W after i observations, it
 * bets λ = min(φ(Φ⁻¹(p)) / (p√((N−i)v)), 1/m), with v = (¼ + Σ(y_s − μ̃_{s−1})²)/(i+1). In the Gaussian limit p is then
 * the chance that the fixed-sample test will reject.
 *
 * <p>The hull on a grid that follows the interval. It keeps the history, and stops betting after N.
 */
@AutoService(Method.class)
public final class GaussianEfficient extends BuiltIn {
    public GaussianEfficient() {
        super(
                "ge",
                gambler("GE", "for a plan: bets as the normal test would be hedged", Cost.constant(10_000))
                        .with(Feature.HISTORY, Feature.ONE_SIDED, Feature.NEEDS_PLAN)
                        .withResolution(GridHull.PLANNED_RESOLUTION),
                GaussianEfficient::run);
    }

    private static Procedure run(Settings settings) {
        long plan = settings.plan().orElseThrow();
        double level = settings.delta() / Direction.of(settings.side()).size();
        Sizes sizes = new Sizes(level);
        return new GridHull(Game.planned(() -> new Rule(plan, sizes), plan), settings);
    }

    /** φ(Φ⁻¹(p))/p, from tables. */
    private static final class Sizes {
        /** Within this many roundings of the goal, p is no smooth function of the log wealth, and each value is kept. */
        private static final int NEAR = 256;

        /** Further from it than this, p nears underflow and the bettor has no more to play for. */
        private static final double RUINED = 512;

        private final double level;
        private final double goal;
        private final double perRounding;
        private final double[] near = new double[NEAR];
        private final Tabulated byLack = new Tabulated(
                lack -> densityAtQuantile(Math.min(Math.exp(-lack), -Math.expm1(-lack))) * Math.exp(lack));

        Sizes(double level) {
            this.level = level;
            goal = Math.log(1 / level);
            perRounding = 1 / Math.ulp(Math.nextDown(goal));
            Arrays.fill(near, Double.NaN);
        }

        double at(double logWealth) {
            double lack = goal - logWealth;
            double roundings = lack * perRounding;
            if (roundings >= NEAR) {
                return lack < RUINED ? byLack.at(lack) : 0;
            }
            if (lack <= 0) {
                return 0;
            }
            if (Double.isNaN(near[(int) roundings])) {
                double p = level * Math.exp(goal - (int) roundings / perRounding);
                near[(int) roundings] = p < 1 ? densityAtQuantile(1 - p) / p : 0;
            }
            return near[(int) roundings];
        }

        /** φ(Φ⁻¹(p)), which is the same at p and 1 − p. */
        private static double densityAtQuantile(double p) {
            double z = Normal.upperQuantile(p);
            return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        }
    }

    private static final class Rule implements BetRule {

        private final long plan;
        private final Sizes sizes;
        private long count;
        private double sum = 0.5;
        private double squares = 0.25;

        Rule(long plan, Sizes sizes) {
            this.plan = plan;
            this.sizes = sizes;
        }

        @Override
        public void bets(double[] means, double[] logWealths, int from, int to, double[] bets) {
            double scale = Math.sqrt((count + 1) / ((plan - count) * squares));
            for (int j = from; j < to; j++) {
                bets[j] = scale * sizes.at(logWealths[j]);
            }
        }

        @Override
        public void observe(double y) {
            double residual = y - sum / ++count;
            squares += residual * residual;
            sum += y;
        }
    }
}
