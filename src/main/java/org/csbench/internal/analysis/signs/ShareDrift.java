package org.csbench.internal.analysis.signs;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Sign;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.math.numerics.Normal;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.csbench.spi.State;

/**
 * Finds Simpson's paradox along a file: an arm that got a larger share of its rows when every arm did well.
 *
 * <p>The rows are cut into periods. With d_b an arm's share of its own rows that came in period b, less the control's, and ℓ_b
 * the mean of that period's values less their arms' means, the difference of the arms is biased by about Σ d_b·ℓ_b. That has
 * mean 0 if chance chose the arms with steady shares, and also if the level is steady. Each case gives it a variance, and it
 * must be far beyond the larger.
 */
public final class ShareDrift {
    private static final int PERIODS = 32;
    private static final double ENDLESS = 1e18;

    /** The chance of a false alarm, for all arms and metrics together, if the bias is normal. */
    private static final double LEVEL = 2e-4;

    /** The further deviations that a look before the end asks for, since there are many. */
    private static final double EARLY = 1;

    private final List<String> arms;
    private final ToIntFunction<Row> armOf;
    private final boolean isBounded;
    private final int metrics;
    private final Notes notes;
    private final OrderCheck[] orders;

    /** For each arm and period: the trials, then each metric's sum, then its sum of squares. */
    private final double[][][] sums;

    private int period;
    private long length = 1;
    private long filled;
    private int firstArm = -1;
    private int lastArm = -1;

    /** Values that have no bounds are tested by their logarithms, so that a long tail does not hide the level. */
    public ShareDrift(List<String> arms, ToIntFunction<Row> armOf, int metrics, boolean isBounded, Notes notes) {
        this.arms = arms;
        this.armOf = armOf;
        this.isBounded = isBounded;
        this.metrics = metrics;
        this.notes = notes;
        orders = Stream.generate(OrderCheck::new).limit(metrics).toArray(OrderCheck[]::new);
        sums = new double[arms.size()][1 + 2 * metrics][PERIODS];
    }

    /** The same rows, of which those that are new are tested. */
    public Observations over(Observations rows, Predicate<Row> isNew) {
        return () -> {
            Row row = rows.next();
            if (row == null) {
                test(0);
            } else if (isNew.test(row)) {
                observe(armOf.applyAsInt(row), row.numbers, row.trials);
            }
            return row;
        };
    }

    /**
     * A period ends only where the first arm comes again. So a file that is
     * sorted by day and arm is cut into whole days, and one that is sorted by arm is not cut at all.
     */
    private void observe(int arm, double[] values, long trials) {
        firstArm = firstArm < 0 ? arm : firstArm;
        if (arm == firstArm && lastArm != arm && filled >= length) {
            endPeriod();
        }
        lastArm = arm;
        filled++;
        sums[arm][0][period] += (double) trials;
        for (int metric = 0; metric < metrics && trials > 0; metric++) {
            double y = values[metric];
            double level = isBounded ? y : Math.copySign(Math.log1p(Math.min(Math.abs(y), ENDLESS)), y);
            orders[metric].add(level / (double) trials);
            sums[arm][1 + metric][period] += level;
            sums[arm][1 + metrics + metric][period] += trials > 1 ? level : level * level;
        }
    }

    private void endPeriod() {
        test(EARLY);
        filled = 0;
        if (++period == PERIODS) {
            for (double[] series : Stream.of(sums).flatMap(Stream::of).toList()) {
                Arrays.setAll(series, b -> 2 * b < PERIODS ? series[2 * b] + series[2 * b + 1] : 0);
            }
            period = PERIODS / 2;
            length = 2 * length + 1;
        }
    }

    /** In a file that is sorted by value, a real effect would look just like this bias. */
    private void test(double caution) {
        double limit = caution + Normal.upperQuantile(LEVEL / 2 / metrics / (arms.size() - 1));
        for (int test = 0; test < metrics * (arms.size() - 1); test++) {
            int arm = 1 + test / metrics;
            if (deviations(arm, test % metrics) > limit && Stream.of(orders).noneMatch(OrderCheck::isSorted)) {
                notes.doubt(
                        Sign.SHARES,
                        "the shares of " + Words.quote(arms.get(arm)) + " and " + Words.quote(arms.get(0))
                                + " change along the rows while the level changes too, so their difference is partly that of two periods; compare one period of steady shares, with --where");
            }
        }
    }

    private double deviations(int arm, int metric) {
        Totals a = totals(0, metric);
        Totals b = totals(arm, metric);
        double bias = 0;
        double ifLevelIsSteady = 0;
        double betweenPeriods = 0;
        for (int p = 0; p <= period; p++) {
            double inA = sums[0][0][p];
            double inB = sums[arm][0][p];
            double rows = Math.max(1, inA + inB);
            double level = (sums[0][1 + metric][p] - inA * a.mean + sums[arm][1 + metric][p] - inB * b.mean) / rows;
            double lean = inB / b.trials - inA / a.trials;
            bias += lean * level;
            ifLevelIsSteady += lean * lean * (inA * a.variance + inB * b.variance) / (rows * rows);
            betweenPeriods += rows * level * level;
        }
        double ifSharesAreSteady = betweenPeriods / (a.trials * b.trials);
        return ifLevelIsSteady > 0 ? Math.abs(bias) / Math.sqrt(Math.max(ifLevelIsSteady, ifSharesAreSteady)) : 0;
    }

    private record Totals(double trials, double mean, double variance) {}

    private Totals totals(int arm, int metric) {
        double trials = StatUtils.sum(sums[arm][0]);
        double mean = StatUtils.sum(sums[arm][1 + metric]) / trials;
        double meanSquare = StatUtils.sum(sums[arm][1 + metrics + metric]) / trials;
        // The last term covers what the subtraction rounds away.
        return new Totals(trials, mean, Math.max(0, meanSquare - mean * mean) + 1e-12 * meanSquare);
    }

    public void exchange(State state) {
        for (int arm = 0; arm < sums.length; arm++) {
            for (int series = 0; series < sums[arm].length; series++) {
                state.numbers("sums-" + arm + "-" + series, sums[arm][series], PERIODS);
            }
        }
        period = (int) state.whole("period", period);
        length = state.whole("length", length);
        filled = state.whole("filled", filled);
    }
}
