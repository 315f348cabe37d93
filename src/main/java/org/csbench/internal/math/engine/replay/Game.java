package org.csbench.internal.math.engine.replay;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.csbench.internal.math.numerics.Logarithm;
import org.csbench.spi.Bettor;

/** What a {@link GridHull} plays: a way to bet, and the limits on it. */
public final class Game {
    /** The JIT vectorises a rule's loops, but gains only on long ones. */
    private static final int VECTOR_BLOCK = 64;

    /** Enough separate bettors to keep the processor busy. A longer block would play points that are not yet needed. */
    private static final int SCALAR_BLOCK = 12;

    /** Plays one step for a block of candidates, from the first that is still in. */
    public interface Play {
        void step(Candidates block, double y);
    }

    final Supplier<Play> plays;

    /** The greatest share of the largest safe bet that may be staked. */
    final double caution;

    /** How many neighbouring candidates are played together. */
    final int block;

    /** The step at which betting ends, or 0. */
    final long plan;

    private Game(Supplier<Play> plays, double caution, int block, long plan) {
        this.plays = plays;
        this.caution = caution;
        this.block = block;
        this.plan = plan;
    }

    public static Game of(Supplier<Play> plays, double caution) {
        return of(plays, caution, VECTOR_BLOCK);
    }

    public static Game of(Supplier<Play> plays, double caution, int block) {
        return new Game(plays, caution, block, 0);
    }

    /** The rule bets upwards only, by its log wealth, and each side is tested alone. */
    public static Game planned(Supplier<BetRule> rules, long plan) {
        return new Game(() -> new Logarithmic(rules.get()), 1, SCALAR_BLOCK, plan);
    }

    public static Game ofBettors(Supplier<? extends Bettor> bettors, double caution) {
        return new Game(
                () -> new Separate(Stream.generate(bettors).limit(SCALAR_BLOCK).toArray(Bettor[]::new)),
                caution,
                SCALAR_BLOCK,
                0);
    }

    boolean isOfBettors() {
        return plays.get() instanceof Separate;
    }

    boolean isPlanned() {
        return plan > 0;
    }

    private record Logarithmic(BetRule rule) implements Play {
        @Override
        public void step(Candidates block, double y) {
            rule.bets(block.conditional, block.wealths, block.from, block.bets.length, block.bets);
            for (int j = block.from; j < block.bets.length; j++) {
                double bet = block.bets[j] < block.greatestBets[j] ? block.bets[j] : block.greatestBets[j];
                block.setLogWealth(
                        j,
                        rule.settle(
                                block.wealths[j] + Logarithm.of(Math.max(0, 1 + bet * (y - block.conditional[j])))));
            }
            rule.observe(y);
        }
    }

    private static final class Separate implements Play {
        private final Bettor[] bettors;

        Separate(Bettor[] bettors) {
            this.bettors = bettors;
        }

        @Override
        public void step(Candidates block, double y) {
            for (int j = block.from; j < block.bets.length; j++) {
                double m = block.conditional[j];
                double bet = bettors[j].bet(m);
                if (bet > block.greatestBets[j]) {
                    bet = block.greatestBets[j];
                } else if (bet < block.leastBets[j]) {
                    bet = block.leastBets[j];
                } else if (Double.isNaN(bet)) {
                    throw new IllegalStateException("the bet against m = " + m + " is NaN");
                }
                block.wealths[j] *= 1 + bet * (y - m);
                bettors[j].observe(y, m, bet);
            }
        }
    }
}
