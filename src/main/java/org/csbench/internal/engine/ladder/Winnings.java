package org.csbench.internal.engine.ladder;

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

    final Direction direction;
    final Numerators numerators;

    /** The sums of (φy)^p, as last published. */
    final double[] powerSums = new double[ORDER];

    /** The sums of y^p since the last settling, and those of (φy)^p before it, with p from 1. */
    private final double[] recent = new double[ORDER];

    private final Tally[] settled = Stream.generate(Tally::new).limit(ORDER).toArray(Tally[]::new);
    private final double[] settledSums = new double[ORDER];

    Winnings(LadderWealth ladder, Direction direction) {
        this.direction = direction;
        numerators = new Numerators(ladder, direction);
    }

    /** Takes some steps into the power sums. */
    void addPowers(double[] values, int from, int to) {
        double[] s = recent;
        double s1 = s[0];
        double s2 = s[1];
        double s3 = s[2];
        double s4 = s[3];
        double s5 = s[4];
        double s6 = s[5];
        double s7 = s[6];
        double s8 = s[7];
        for (int i = from; i < to; i++) {
            double y = direction.view(values[i]);
            double square = y * y;
            double cube = square * y;
            double fourth = square * square;
            s1 += y;
            s2 += square;
            s3 += cube;
            s4 += fourth;
            s5 += fourth * y;
            s6 += fourth * square;
            s7 += fourth * cube;
            s8 += fourth * fourth;
        }
        s[0] = s1;
        s[1] = s2;
        s[2] = s3;
        s[3] = s4;
        s[4] = s5;
        s[5] = s6;
        s[6] = s7;
        s[7] = s8;
    }

    /** Sets the power sums from the other direction's, over so many steps, by the binomial theorem. */
    void mirror(Winnings other, double steps) {
        double[] s = other.recent;
        recent[0] = steps - s[0];
        recent[1] = steps - 2 * s[0] + s[1];
        recent[2] = steps - 3 * (s[0] - s[1]) - s[2];
        recent[3] = steps - 4 * (s[0] + s[2]) + 6 * s[1] + s[3];
        recent[4] = steps - 5 * (s[0] - s[3]) + 10 * (s[1] - s[2]) - s[4];
        recent[5] = steps - 6 * (s[0] + s[4]) + 15 * (s[1] + s[3]) - 20 * s[2] + s[5];
        recent[6] = steps - 7 * (s[0] - s[5]) + 21 * (s[1] - s[4]) - 35 * (s[2] - s[3]) - s[6];
        recent[7] = steps - 8 * (s[0] + s[6]) + 28 * (s[1] + s[5]) - 56 * (s[2] + s[4]) + 70 * s[3] + s[7];
    }

    /** Moves the recent sums, all taken at one scale, into the compensated ones. */
    void settle(double[] scalePowers) {
        for (int p = 0; p < ORDER; p++) {
            settled[p].add(scalePowers[p] * recent[p]);
            settledSums[p] = settled[p].sum();
            recent[p] = 0;
        }
    }

    /** Sets what a probe reads, given the powers of the present scale. */
    void publish(double[] scalePowers) {
        for (int p = 0; p < ORDER; p++) {
            powerSums[p] = settledSums[p] + scalePowers[p] * recent[p];
        }
    }

    /** Starts a rung's product from its series. The sums must be settled. */
    void embolden(int rung, double size) {
        double log = 0;
        for (int p = ORDER - 1; p >= 0; p--) {
            log = size * (settled[p].sum() / (p + 1) - log);
        }
        numerators.get(rung).start = log;
    }

    void exchange(State state) {
        numerators.exchange(state);
        state.numbers("recent", recent, ORDER);
        for (int p = 0; p < ORDER; p++) {
            settled[p].exchange(state.within("power-" + (p + 1)));
            settledSums[p] = settled[p].sum();
        }
    }
}
