package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.stream.IntStream;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The empirical Bernstein mixture of Mineiro (2022), "A lower confidence sequence for the changing mean of non-negative
 * right heavy-tailed observations with bounded mean", in the form that Vowpal Wabbit has:
 * W = Σ_j c·0.6·1.6^(−j−1)·exp(λ_j(s − tm) − V_j), with λ_j = ½·1.6^(−j−½). An error e = y − μ̃ adds λ_j²e²/2 to V_j,
 * divided by 1 − λ_j if e ≤ 0. Constant time and memory.
 */
@AutoService(Method.class)
public final class Mineiro extends BuiltIn {
    /** The bets beyond these hold 7e-9 of the weight, and are best only after 1e16 steps. Leaving them out widens. */
    private static final int BETS = 40;

    private static final double RATIO = 1.6;
    private static final double ETA = 0.95;

    public Mineiro() {
        super(
                "mineiro",
                MethodInfo.of(
                                "Mineiro",
                                "for a drifting mean; a mixture of empirical Bernstein bets",
                                Cost.constant(1_000))
                        .with(Feature.DRIFT, Feature.ONE_SIDED),
                Run::new);
    }

    private static final class Run extends DriftMixture {
        private static final double DILOGARITHM = IntStream.range(1, 1_000)
                .mapToDouble(n -> Math.pow(ETA, n) / n / n)
                .sum();
        private static final double LOG_SCALE =
                Math.log((RATIO - 1) * (1 + DILOGARITHM / (ETA * Math.PI * Math.PI / 6)) / 2);
        private static final double LOG_RATIO = Math.log(RATIO);
        private static final double[] STAKES = IntStream.range(0, BETS)
                .mapToDouble(j -> Math.pow(RATIO, -j - 0.5) / 2)
                .toArray();

        /** The squared errors of the values above their forecast, and of the rest. */
        private double above;

        private double below;

        Run(Settings settings) {
            super(STAKES, settings);
        }

        @Override
        void play(double y) {
            double error = y - (0.5 + tally.sum()) / (tally.count() + 1);
            above += error > 0 ? error * error : 0;
            below += error > 0 ? 0 : error * error;
        }

        @Override
        void turnTo(Direction direction) {
            double gains = direction == Direction.UP ? above : below;
            double losses = direction == Direction.UP ? below : above;
            for (int j = 0; j < BETS; j++) {
                double bet = stakes[j];
                constants[j] = LOG_SCALE - (j + 1) * LOG_RATIO - bet * bet / 2 * (gains + losses / (1 - bet));
            }
        }

        @Override
        public void exchange(State state) {
            super.exchange(state);
            above = state.number("squares-above", above);
            below = state.number("squares-below", below);
        }
    }
}
