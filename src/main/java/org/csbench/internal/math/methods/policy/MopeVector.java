package org.csbench.internal.math.methods.policy;

import com.google.auto.service.AutoService;
import java.util.stream.Stream;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Gambler;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The vector bets of Karampatziakis, Mineiro and Ramdas (2021), "Off-policy confidence sequences": W = Π(1 + λ_t·z_t),
 * with z = (w − 1, x − m). With every z taken at the bound, the next λ maximises λ·Σz − (4 log 2 − 2)·λᵀ(Σzzᵀ)λ over the
 * triangle (½, 0), (0, ½), (−1/(2(M−1)), 0). The authors round the bound inwards to a grid, and this takes the root.
 */
@AutoService(PolicyMethod.class)
public final class MopeVector extends Mirrored<Arguments> {
    public MopeVector() {
        super(
                "mope-vector",
                Parameter.none(),
                MethodInfo.of("MOPE-vector", "bets on the weight too; needs the greatest weight", new Cost(250, 0, 200))
                        .with(Feature.NEEDS_MAX_WEIGHT));
    }

    @Override
    LowerBound side(Arguments none, Settings level, double maxWeight) {
        return new Run(level, maxWeight);
    }

    private static final class Run implements LowerBound {
        private final Factors factors = new Factors();
        private final Rejected rejected;
        private final TriangleBet bet;

        Run(Settings level, double maxWeight) {
            rejected = new Rejected(factors, level);
            bet = new TriangleBet(maxWeight);
        }

        @Override
        public void observe(double reward, double weight) {
            double x = weight * reward;
            bet.choose(rejected.bound());
            factors.base = 1 + bet.onWeight * (weight - 1);
            factors.stake = bet.onValue;
            rejected.observe(x);
            bet.observe(weight - 1, x);
        }

        @Override
        public double bound() {
            return rejected.bound();
        }

        @Override
        public void exchange(State state) {
            bet.exchange(state.within("bet"));
            rejected.exchange(state);
        }
    }

    /**
     * Π(base + stake·(x − m)), as a series in each sixth of [0,1]. A factor is at least ½ and a stake at most ½, so over a
     * sixth it varies by no more than the series allows.
     */
    private static final class Factors implements Gambler {
        private static final double HALF_WIDTH = LogSeries.GREATEST_RATIO;
        private static final int PARTS = (int) Math.round(1 / (2 * HALF_WIDTH));

        private final LogSeries[] parts =
                Stream.generate(LogSeries::new).limit(PARTS).toArray(LogSeries[]::new);

        /** Of the next step. */
        double base;

        double stake;

        @Override
        public void observe(double x) {
            for (int part = 0; part < PARTS; part++) {
                parts[part].multiply(base + stake * (x - (2 * part + 1) * HALF_WIDTH), -stake * HALF_WIDTH);
            }
        }

        @Override
        public double logWealth(double m) {
            int part = Math.min(PARTS - 1, (int) (m * PARTS));
            return parts[part].at(m / HALF_WIDTH - (2 * part + 1));
        }

        @Override
        public void exchange(State state) {
            for (int part = 0; part < PARTS; part++) {
                parts[part].exchange(state.within("part-" + part));
            }
        }
    }
}
