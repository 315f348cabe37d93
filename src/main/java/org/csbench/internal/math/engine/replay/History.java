package org.csbench.internal.math.engine.replay;

import org.csbench.internal.math.engine.inversion.Urn;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/** The observations, and the mean that each had given the earlier ones, if the overall mean is m. */
final class History {
    /** More than the relative rounding of N·m − s. */
    private static final double ROUNDING = 4e-16;

    private static final double GREATEST_SLACK = 1e-3;

    final Tally tally = new Tally();
    final Urn urn;
    private final long population;
    private final DoubleList values = new DoubleList();

    /** The sum before each step, kept for a finite population only. */
    private final DoubleList earlierSums = new DoubleList();

    History(Settings settings) {
        population = settings.population().orElse(0);
        urn = new Urn(settings, tally);
    }

    void add(double y) {
        values.add(y);
        count(y);
    }

    private void count(double y) {
        if (population > 0) {
            earlierSums.add(tally.sum());
        }
        tally.add(y);
    }

    int size() {
        return values.size();
    }

    double value(int step) {
        return values.get(step);
    }

    /** That mean at a step counted from 0: m itself, or (N·m − s)/(N − t) from N items. It may lie outside [0,1]. */
    double mean(int step, double m) {
        return population == 0 ? m : (population * m - earlierSums.get(step)) / (population - step);
    }

    /** The same, kept further from 0 and 1 than its rounding, which only lowers a payoff. */
    double fairMean(int step, double m) {
        if (population == 0) {
            return m;
        }
        double slack = population * ROUNDING < GREATEST_SLACK ? population * ROUNDING : GREATEST_SLACK;
        double mean = mean(step, m);
        return mean < slack * m ? slack * m : mean > 1 - slack ? 1 - slack : mean;
    }

    /** The derivative of that mean in m. */
    double leverage(int step) {
        return population == 0 ? 1 : (double) population / (population - step);
    }

    void exchange(State state) {
        values.exchange(state, "values");
        while (tally.count() < values.size()) {
            count(values.get((int) tally.count()));
        }
    }
}
