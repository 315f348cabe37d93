package org.csbench.internal.engine.replay;

import java.util.Arrays;
import java.util.function.Supplier;
import org.csbench.internal.engine.inversion.Inversion;
import org.csbench.internal.engine.inversion.Urn;
import org.csbench.internal.numerics.DoubleList;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** The wealth of a {@link BetRule} at evenly spaced means, with the greatest that each has reached. */
final class Candidates {
    private final Supplier<BetRule> rules;
    private final Urn urn;
    private final double[] means;
    private final double[] conditional; // The mean of the next draw, if each candidate is true.
    private final double[] leastBet;
    private final double[] greatestBet;
    private final double[] bets;
    private final double[] wealth;
    private final double[] greatest;
    private BetRule rule;

    Candidates(int count, Supplier<BetRule> rules, Settings settings) {
        this.rules = rules;
        rule = rules.get();
        urn = new Urn(settings);
        means = new double[count];
        conditional = new double[count];
        leastBet = new double[count];
        greatestBet = new double[count];
        bets = new double[count];
        wealth = new double[count];
        greatest = new double[count];
    }

    /** Starts again with no observations, on means from lower to upper. */
    void reset(double lower, double upper) {
        int last = means.length - 1;
        for (int j = 0; j <= last; j++) {
            means[j] = j == last ? upper : Math.min(upper, lower + (upper - lower) * j / last);
        }
        Arrays.fill(wealth, 1);
        Arrays.fill(greatest, 1);
        rule = rules.get();
        urn.refill();
        condition(0, means.length);
    }

    private void condition(int from, int to) {
        for (int j = from; j < to; j++) {
            double mean = urn.conditionalMean(means[j]);
            conditional[j] = mean == 0 ? Inversion.EDGE : mean == 1 ? 1 - Inversion.EDGE : mean;
            greatestBet[j] = Forecast.CAUTION / conditional[j];
            leastBet[j] = -Forecast.CAUTION / (1 - conditional[j]);
        }
    }

    /** Plays one step for the candidates from {@code from} to before {@code to}. */
    void play(double y, int from, int to) {
        if (urn.isFinite()) {
            condition(from, to);
        }
        rule.bets(conditional, from, to, bets);
        for (int j = from; j < to; j++) {
            wealth[j] *= 1 + Math.max(leastBet[j], Math.min(greatestBet[j], bets[j])) * (y - conditional[j]);
        }
        for (int j = from; j < to; j++) {
            greatest[j] = Math.max(greatest[j], wealth[j]);
        }
        watch(y);
    }

    /** Takes in an observation without betting on it. */
    void watch(double y) {
        rule.observe(y);
        urn.draw(y);
    }

    double mean(int j) {
        return means[j];
    }

    double greatest(int j) {
        return greatest[j];
    }

    /** Returns a candidate's wealth and sets it back to 1, for a caller that keeps the logarithm. */
    double collect(int j) {
        double collected = wealth[j];
        wealth[j] = 1;
        return collected;
    }

    /** Exchanges the wealths, and brings the rule to the end of the history. */
    void exchange(State state, DoubleList history) {
        double[] keptWealth = state.numbers("wealth", wealth.clone(), wealth.length);
        double[] keptGreatest = state.numbers("greatest-wealth", greatest.clone(), greatest.length);
        reset(state.number("from", means[0]), state.number("to", means[means.length - 1]));
        System.arraycopy(keptWealth, 0, wealth, 0, wealth.length);
        System.arraycopy(keptGreatest, 0, greatest, 0, greatest.length);
        for (int i = 0; i < history.size(); i++) {
            watch(history.get(i));
        }
    }
}
