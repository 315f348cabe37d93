package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Totals;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.internal.math.engine.stakes.StakeMixture;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.numerics.Octaves;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * Stakes, our own: W(m) = Σ_k w_k Π_t (1 + θ_k·y_t)/(1 + θ_k·m)^t, with θ_k = 2^k for k = −26 to 30 and
 * w_k ∝ 1/(16 + (k−2)²). The upper endpoint is 1 less the lower one of 1 − y, and the intervals are not intersected.
 *
 * <p>With the conditional means μ_t, Π(1 + θy_t)/(1 + θμ_t) is a martingale, and Π(1 + θμ_t) ≤ (1 + θμ̄)^t. So it covers
 * μ̄, the average of the means so far. By the same inequality it always holds the sample mean.
 */
@AutoService(Method.class)
public final class Stakes extends BuiltIn {
    private static final int FIRST = -26;
    private static final int LAST = 30;
    private static final double[] STAKES = IntStream.rangeClosed(FIRST, LAST)
            .mapToDouble(k -> Math.scalb(1.0, k))
            .toArray();
    private static final double[] LOG_WEIGHTS = logWeights();

    public Stakes() {
        super(
                "stakes",
                MethodInfo.of("Stakes", "the default: right in any order of rows, and under drift", Cost.constant(900))
                        .with(Feature.WEALTH, Feature.DRIFT, Feature.ONE_SIDED),
                Run::new);
    }

    private static double[] logWeights() {
        double[] weights = IntStream.rangeClosed(FIRST, LAST)
                .mapToDouble(k -> 1.0 / (16 + (k - 2) * (k - 2)))
                .toArray();
        double total = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> Math.log(weight / total)).toArray();
    }

    private static final class Run implements Totals {
        /** The boldest product gains 30 bits a step at most, and a double has room for 1,023. */
        private static final int STEPS_A_FOLD = 32;

        private final Half up;
        private final Half down;
        private final Tally tally = new Tally();
        private final Side side;
        private final double threshold;
        private double squares;
        private long foldedAt;

        Run(Settings settings) {
            side = settings.side();
            threshold = Forecast.threshold(settings);
            up = new Half(threshold);
            down = new Half(threshold);
        }

        @Override
        public void observe(double y) {
            up.win(y);
            down.win(1 - y);
            tally.add(y);
            squares += y * y;
            if (tally.count() == foldedAt + STEPS_A_FOLD) {
                fold();
            }
        }

        @Override
        public void observe(long successes, long trials) {
            up.winOnes(successes);
            down.winOnes(trials - successes);
            tally.add((double) successes, trials);
            squares += (double) successes;
            fold();
        }

        private void fold() {
            foldedAt = tally.count();
            up.fold(guess(tally.sum()));
            down.fold(guess(tally.complement()));
        }

        private double guess(double sum) {
            return StakeMixture.guess(tally, squares, sum, threshold);
        }

        @Override
        public double lower() {
            return side == Side.UPPER || tally.sum() == 0 ? 0 : Math.min(tally.mean(), bound(up, tally.sum()));
        }

        @Override
        public double upper() {
            double complement = tally.complement();
            return side == Side.LOWER || complement == 0 ? 1 : Math.max(tally.mean(), 1 - bound(down, complement));
        }

        private double bound(Half half, double sum) {
            double near = foldedAt == 0 ? Double.NaN : half.rootNearFold(foldedAt, tally.count());
            return Double.isNaN(near)
                    ? half.afresh.root(half::logWinnings, tally.count(), threshold, guess(sum))
                    : near;
        }

        @Override
        public double logWealth(double m) {
            double upward = up.afresh.logWealth(up::logWinnings, tally.count(), m);
            double downward = down.afresh.logWealth(down::logWinnings, tally.count(), 1 - m);
            return switch (side) {
                case BOTH -> Logs.sum(upward, downward) - Logs.LOG_2;
                case LOWER -> upward;
                case UPPER -> downward;
            };
        }

        @Override
        public void exchange(State state) {
            tally.exchange(state);
            squares = state.number("squares", squares);
            foldedAt = state.whole("folded-at", foldedAt);
            up.exchange(state.within("up"));
            down.exchange(state.within("down"));
        }
    }

    /** The bets in one direction. A stake had won mantissa·2^bits at the last fold, and a recent product since. */
    private static final class Half {
        final StakeMixture afresh = new StakeMixture(STAKES, true);
        private final StakeMixture atFold = new StakeMixture(STAKES, true);
        private final double[] bits = new double[STAKES.length];
        private final double[] mantissas = new double[STAKES.length];
        private final double[] recent = new double[STAKES.length];
        private final double threshold;
        private double guessAtFold;
        private boolean anchored;

        Half(double threshold) {
            this.threshold = threshold;
            Arrays.fill(mantissas, 1);
            Arrays.fill(recent, 1);
        }

        void win(double y) {
            for (int k = 0; k < STAKES.length; k++) {
                recent[k] *= 1 + STAKES[k] * y;
            }
        }

        void winOnes(long ones) {
            for (int k = 0; k < STAKES.length; k++) {
                double won = (double) ones * Math.log1p(STAKES[k]) / Logs.LOG_2;
                bits[k] += Math.floor(won);
                recent[k] *= Math.pow(2, won % 1);
            }
        }

        void fold(double guess) {
            for (int k = 0; k < STAKES.length; k++) {
                double product = mantissas[k] * recent[k];
                bits[k] += Math.getExponent(product);
                mantissas[k] = Octaves.mantissa(product);
                recent[k] = 1;
            }
            guessAtFold = guess;
            anchored = false;
        }

        double logWinnings(int k) {
            return LOG_WEIGHTS[k] + Logs.LOG_2 * bits[k] + Logarithm.of(mantissas[k] * recent[k]);
        }

        private double logWinningsAtFold(int k) {
            return LOG_WEIGHTS[k] + Logs.LOG_2 * bits[k] + Logarithm.of(mantissas[k]);
        }

        /** The anchor follows from the last fold alone, so that no reading changes a later one. */
        double rootNearFold(long foldedAt, long t) {
            if (!anchored) {
                atFold.root(this::logWinningsAtFold, foldedAt, threshold, guessAtFold);
                anchored = true;
            }
            return atFold.rootNearAnchor(recent, t, threshold);
        }

        void exchange(State state) {
            state.numbers("bits", bits, bits.length);
            state.numbers("mantissas", mantissas, mantissas.length);
            state.numbers("recent", recent, recent.length);
            guessAtFold = state.number("guess", guessAtFold);
        }
    }
}
