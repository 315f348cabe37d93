package org.csbench.internal.engine.ladder;

import java.util.Arrays;
import java.util.stream.Stream;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.numerics.Tally;
import org.csbench.spi.State;

/**
 * One direction's numerators, Π(1 + θy) for each rung.
 *
 * <p>A bold rung keeps its product. For the many whose stakes θ = size·φ have all been small, log(1 + θy) is a short
 * series in the size, so the sums of (φy)^p serve them all. A rung turns bold when the level rises far enough.
 */
final class Winnings {
    /** With stakes up to {@link #SMALL_STAKE}, this many terms err by 3e-15 a step. */
    static final int ORDER = 8;

    static final double SMALL_STAKE = 1.0 / 32;

    /** A stake is under 2^40, so a product below this can take {@link #STEPS_A_FOLD} more payoffs. */
    private static final double FOLD_ABOVE = 1e100;

    static final int STEPS_A_FOLD = 16;

    final Direction direction;

    /** A bold rung's numerator is exp(folded)·product. */
    final double[] folded;

    final double[] products;

    /** The sums of y^p since the last settling, and those of (φy)^p before it, with p from 1. */
    private final double[] recent = new double[ORDER];

    private final Tally[] settled = Stream.generate(Tally::new).limit(ORDER).toArray(Tally[]::new);

    /** The values being taken, as this direction sees them. */
    private final double[] viewed = new double[STEPS_A_FOLD];

    Winnings(Direction direction, int rungs) {
        this.direction = direction;
        folded = new double[rungs];
        products = new double[rungs];
        Arrays.fill(products, 1);
    }

    /** Takes some steps at these stakes, of which the first {@code bold} are multiplied out. */
    void observe(double[] values, int count, double[] stakes, int bold) {
        addPowers(values, count);
        int k = 0;
        // Four rungs at a time, as each product must wait for its own last step.
        for (; k + 4 <= bold; k += 4) {
            double first = products[k];
            double second = products[k + 1];
            double third = products[k + 2];
            double fourth = products[k + 3];
            for (int i = 0; i < count; i++) {
                double y = viewed[i];
                first *= 1 + stakes[k] * y;
                second *= 1 + stakes[k + 1] * y;
                third *= 1 + stakes[k + 2] * y;
                fourth *= 1 + stakes[k + 3] * y;
            }
            products[k] = first;
            products[k + 1] = second;
            products[k + 2] = third;
            products[k + 3] = fourth;
        }
        for (; k < bold; k++) {
            double product = products[k];
            for (int i = 0; i < count; i++) {
                product *= 1 + stakes[k] * viewed[i];
            }
            products[k] = product;
        }
    }

    private void addPowers(double[] values, int count) {
        double[] s = recent;
        for (int i = 0; i < count; i++) {
            double y = direction.view(values[i]);
            viewed[i] = y;
            double square = y * y;
            double cube = square * y;
            double fourth = square * square;
            s[7] += fourth * fourth;
            s[6] += fourth * cube;
            s[5] += fourth * square;
            s[4] += fourth * y;
            s[3] += fourth;
            s[2] += cube;
            s[1] += square;
            s[0] += y;
        }
    }

    void fold(int bold) {
        for (int k = 0; k < bold; k++) {
            if (products[k] > FOLD_ABOVE) {
                folded[k] += Math.log(products[k]);
                products[k] = 1;
            }
        }
    }

    /** Moves the recent sums, all taken at one scale, into the compensated ones. */
    void settle(double scale) {
        double power = 1;
        for (int p = 0; p < ORDER; p++) {
            power *= scale;
            settled[p].add(power * recent[p]);
            recent[p] = 0;
        }
    }

    /** The sum of (φy)^(p+1), given the present scale to that power. */
    double powerSum(int p, double scalePower) {
        return settled[p].sum() + scalePower * recent[p];
    }

    /** Starts a rung's product from its series. The sums must be settled. */
    void embolden(int rung, double size) {
        double log = 0;
        for (int p = ORDER - 1; p >= 0; p--) {
            log = size * (settled[p].sum() / (p + 1) - log);
        }
        folded[rung] = log;
    }

    void exchange(State state) {
        state.numbers("folded", folded, folded.length);
        state.numbers("products", products, products.length);
        state.numbers("recent", recent, ORDER);
        for (int p = 0; p < ORDER; p++) {
            settled[p].exchange(state.within("power-" + (p + 1)));
        }
    }
}
