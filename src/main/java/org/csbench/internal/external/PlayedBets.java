package org.csbench.internal.external;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.csbench.internal.math.engine.replay.Candidates;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Settings;

/**
 * The intervals of a program that gives only bets. The hull is that of the built-in rules, and asks for the bets of each
 * block of means when its turn comes.
 */
final class PlayedBets {
    /** A block has about this many bets, within the limits on its means below. */
    private static final int BETS_A_BLOCK = 1 << 19;

    private static final int FEWEST_MEANS = 8;
    private static final int MOST_MEANS = 128;

    /** Fewer steps than this are not worth a question of their own. */
    private static final int FEWEST_STEPS = 512;

    /** No round numbers, at which a rule that takes a sign could be tipped by rounding. */
    private static final double[] PROBED_MEANS = {0.0123, 0.2071, 0.4142, 0.5772, 0.7854, 0.9877};

    /** A sum less its last term may differ by this much with that term. */
    private static final double ROUNDING = 1e-7;

    private final Turn turn;
    private final Settings settings;
    private final String words;
    private double[] stream = {};

    /** The steps that the hull has reached. */
    private int reached;

    PlayedBets(Turn turn, Settings settings) {
        this.turn = turn;
        this.settings = settings;
        words = turn.words(settings);
    }

    void intervals(double[] values, double[] lower, double[] upper) {
        requirePredictable(values);
        long began = System.nanoTime();
        stream = values;
        int block = Math.max(FEWEST_MEANS, Math.min(MOST_MEANS, BETS_A_BLOCK / values.length));
        GridHull hull =
                new GridHull(Game.of(Block::new, turn.declaration.betClip().orElseThrow(), block), settings);
        for (reached = 1; reached <= values.length; reached++) {
            hull.observe(values[reached - 1]);
            lower[reached - 1] = hull.lower();
            upper[reached - 1] = hull.upper();
        }
        ReportedTime.add(System.nanoTime() - began);
    }

    /**
     * Cuts the stream after a step and changes that step's value, which must leave every bet so far as it was. It tries
     * the last step, an early one and any one; the data choose them, so that many runs try many.
     */
    private void requirePredictable(double[] values) {
        int length = values.length;
        double[] bets = bets(values, length, PROBED_MEANS);
        SplittableRandom random = new SplittableRandom(Arrays.hashCode(values));
        for (int steps : new int[] {1 + random.nextInt(Math.min(length, 10)), 1 + random.nextInt(length), length}) {
            double[] changed = Arrays.copyOf(values, steps);
            changed[steps - 1] = changed[steps - 1] < 0.5 ? 1 : 0;
            double[] others = bets(changed, steps, PROBED_MEANS);
            for (int i = 0; i < others.length; i++) {
                double scale = Math.max(1, Math.min(Math.abs(bets[i]), Math.abs(others[i])));
                if (bets[i] != others[i] && !(Math.abs(bets[i] - others[i]) / scale <= ROUNDING)) {
                    throw turn.conversation.fault("looks ahead: its " + place(i, PROBED_MEANS) + " goes from " + bets[i]
                            + " to " + others[i] + " when x[" + (steps - 1)
                            + "] is changed and any later values are dropped; the bet on x[t] may use only x[:t]");
                }
            }
        }
    }

    /** The bets on the first values, in a row for each. */
    private double[] bets(double[] values, int steps, double[] means) {
        double[] question = Arrays.copyOf(values, steps + means.length);
        System.arraycopy(means, 0, question, steps, means.length);
        double[] bets = turn.ask(
                        "stream", steps, words + " " + means.length, question, Math.multiplyExact(steps, means.length))
                .values();
        for (int i = 0; i < bets.length; i++) {
            if (Double.isNaN(bets[i])) {
                throw turn.conversation.fault("gave NaN as its " + place(i, means));
            }
        }
        return bets;
    }

    private static String place(int index, double[] means) {
        return "bet on x[" + index / means.length + "] against m = " + means[index % means.length];
    }

    /** Most blocks are rejected long before the stream ends, so each asks for only twice the steps so far. */
    private final class Block implements Game.Play {
        private double[] means = {};
        private double[] bets = {};
        private int played;

        @Override
        public void step(Candidates block, double y) {
            means = played == 0 ? block.conditional.clone() : means;
            if (played * means.length == bets.length) {
                bets = bets(stream, (int) Math.min(stream.length, Math.max(FEWEST_STEPS, 2L * reached)), means);
            }
            System.arraycopy(bets, played++ * means.length, block.bets, 0, means.length);
            block.clip();
            block.pay(y);
        }
    }
}
