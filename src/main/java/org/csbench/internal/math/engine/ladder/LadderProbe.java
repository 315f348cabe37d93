package org.csbench.internal.math.engine.ladder;

import java.util.stream.Stream;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.engine.inversion.BetSpread;
import org.csbench.internal.math.engine.inversion.Probe;
import org.csbench.internal.math.numerics.Logarithm;

/** Sums the rungs of a {@link LadderWealth} at one mean. */
final class LadderProbe implements Probe {

    /** A skip may not let a poor rung's log wealth climb nearer than this to the richest. */
    private static final double HARMLESS = 20;

    private final LadderWealth ladder;
    private final RungWealths[] halves;
    private final BetSpread mixture = new BetSpread();

    /** The log wealth of the richest rung, and the weighted sum of all the wealths over that one. */
    private double greatest;

    private double total;

    LadderProbe(LadderWealth ladder) {
        this.ladder = ladder;
        halves = Stream.of(ladder.winnings)
                .map(winnings -> new RungWealths(ladder, winnings))
                .toArray(RungWealths[]::new);
    }

    @Override
    public double logWealth(double m) {
        ladder.catchUp();
        greatest = Double.NEGATIVE_INFINITY;
        for (RungWealths half : halves) {
            greatest = Math.max(greatest, half.evaluate(m));
        }
        total = 0;
        for (RungWealths half : halves) {
            total += half.sum(greatest);
        }
        return greatest + Logarithm.of(total / halves.length);
    }

    /** Until the level changes, a rung is the constant bet λ = θ/(1 + θm). */
    @Override
    public void allow(double gap, Allowance allowance) {
        double scale = Levels.scale(ladder.level);
        double mean = 0;
        double meanSquare = 0;
        double least = 0;
        double most = 0;
        double limit = Double.POSITIVE_INFINITY;
        for (RungWealths half : halves) {
            for (RungWealths.Rung rung : half.rungs) {
                double bet = half.sign * rung.size * scale / (1 + rung.size * scale * half.mean);
                double room = greatest - HARMLESS - rung.log;
                mean += rung.term * bet;
                meanSquare += rung.term * bet * bet;
                // A poor rung need not bound the bets of the mixture, so long as it stays poor.
                if (room < 1) {
                    least = bet < least ? bet : least;
                    most = bet > most ? bet : most;
                } else if (room < limit * Math.abs(bet)) {
                    limit = room / Math.abs(bet);
                }
            }
        }
        mixture.clear();
        mixture.include(0, mean / total, meanSquare / total, least, most);
        mixture.allow(gap, allowance);
        allowance.limit(limit);
    }
}
