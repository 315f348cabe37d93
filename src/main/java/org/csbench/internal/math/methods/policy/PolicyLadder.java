package org.csbench.internal.math.methods.policy;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.csbench.internal.math.engine.inversion.Place;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.engine.inversion.Wealth;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.internal.math.summaries.ShortLadder;
import org.csbench.spi.Cost;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.PolicyMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * Our own: W = Σ_k π_k Π_t (1 + θ_k(x_t − β_kt(w_t − 1)))/(1 + θ_k·m), on the short ladder, with the
 * β of {@link ControlVariate}. Constant time and memory.
 */
@AutoService(PolicyMethod.class)
public final class PolicyLadder extends Mirrored<Integer> {
    private static final double[] STAKES = ShortLadder.stakes();

    public PolicyLadder() {
        super(
                "policy-ladder",
                Parameter.whole("K", ShortLadder.USUAL_KNEE, 0, ShortLadder.LAST),
                MethodInfo.of(
                        "PolicyLadder",
                        "a ladder of stakes, with the weight as a control variate",
                        new Cost(100, 0, 1000)));
    }

    @Override
    LowerBound side(Integer knee, Settings level, double maxWeight) {
        return new Run(knee, level, maxWeight);
    }

    private static final class Run implements LowerBound {
        private final ControlVariate control;
        private final Bets bets;
        private final Rejected rejected;

        Run(int knee, Settings level, double maxWeight) {
            control = new ControlVariate(maxWeight);
            bets = new Bets(knee, level.delta());
            rejected = new Rejected(bets, level);
        }

        @Override
        public void observe(double reward, double weight) {
            control.observe(reward, weight, bets.gains);
            rejected.observe(weight * reward);
        }

        @Override
        public double bound() {
            return rejected.bound();
        }

        @Override
        public void exchange(State state) {
            control.exchange(state);
            rejected.exchange(state);
        }
    }

    /** The wealth. Between evaluations, each rung's term at the last mean is carried on by multiplication. */
    private static final class Bets implements Wealth {
        /** A carried wealth is trusted only this far below the threshold. */
        private static final double SKIP_MARGIN = 1e-6;

        /** A carried term is raised to this every few steps, and so stays an upper bound without underflow. */
        private static final double FLOOR = 1e-100;

        private static final int STEPS_A_FLOORING = 32;

        /** What each rung wins for a unit of its stake, at the next step. */
        final double[] gains = new double[ShortLadder.RUNGS];

        private final ShortLadder ladder;
        private final double delta;
        private final double[] terms = new double[ShortLadder.RUNGS];
        private final double[] discounts = new double[ShortLadder.RUNGS];
        private long steps;
        private double carried = Double.NaN;
        private double rejectedAt;

        Bets(int knee, double delta) {
            ladder = new ShortLadder(knee);
            this.delta = delta;
        }

        @Override
        public void observe(double x) {
            ladder.play(gains, x + 1);
            for (int k = 0; k < ShortLadder.RUNGS; k++) {
                terms[k] *= (1 + STAKES[k] * gains[k]) * discounts[k];
            }
            if (++steps % STEPS_A_FLOORING == 0) {
                Arrays.setAll(terms, k -> Math.max(FLOOR, terms[k]));
            }
        }

        private boolean survives(double m) {
            double total = 0;
            for (double term : terms) {
                total += term;
            }
            return m == carried && total < rejectedAt;
        }

        @Override
        public double logWealth(double m) {
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < ShortLadder.RUNGS; k++) {
                terms[k] = ladder.log(k) - steps * Logs.log1p(STAKES[k] * m);
                greatest = terms[k] > greatest ? terms[k] : greatest;
                discounts[k] = 1 / (1 + STAKES[k] * m);
            }
            double total = 0;
            for (int k = 0; k < ShortLadder.RUNGS; k++) {
                terms[k] = terms[k] - greatest < Math.log(FLOOR) ? FLOOR : Exponential.of(terms[k] - greatest);
                total += terms[k];
            }
            carried = m;
            rejectedAt = (1 - SKIP_MARGIN) * Math.exp(-greatest) / delta;
            return greatest + Logarithm.of(total);
        }

        @Override
        public Probe probe(Place place) {
            return new Probe() {
                @Override
                public double logWealth(double m) {
                    return Bets.this.logWealth(m);
                }

                @Override
                public boolean spares(double m) {
                    return survives(m);
                }
            };
        }

        @Override
        public boolean sparesSampleMean() {
            return false;
        }

        @Override
        public void exchange(State state) {
            steps = state.whole("steps", steps);
            ladder.exchange(state);
        }
    }
}
