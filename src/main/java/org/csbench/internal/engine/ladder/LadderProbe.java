package org.csbench.internal.engine.ladder;

import java.util.stream.Stream;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.engine.inversion.BetSpread;
import org.csbench.internal.engine.inversion.Expansion;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.numerics.Logarithm;

/** Sums the rungs of a {@link LadderWealth} at one mean. */
final class LadderProbe implements Probe {
    /** A skip may not let a negligible rung climb nearer than this to the richest. */
    private static final double HARMLESS = 20;

    /** Wealths within e^±300 are summed as they are. */
    private static final double PLAIN_RANGE = 300;

    private final LadderWealth ladder;
    private final RungWealths[] halves;
    private final BetSpread mixture = new BetSpread();
    private double last;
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
        last = m;
        double logScale = 0;
        sum(logScale);
        if (Math.abs(greatest) > PLAIN_RANGE) {
            logScale = greatest;
            sum(logScale);
        }
        return logScale + Logarithm.of(total * (halves.length == 1 ? 1 : 0.5));
    }

    private void sum(double logScale) {
        greatest = Double.NEGATIVE_INFINITY;
        total = 0;
        for (RungWealths half : halves) {
            total += half.sum(last, logScale);
            if (half.greatest > greatest) {
                greatest = half.greatest;
            }
        }
    }

    @Override
    public boolean expand(Expansion expansion) {
        expansion.clear();
        for (RungWealths half : halves) {
            half.addTo(expansion);
        }
        return true;
    }

    /** Until the level changes, a rung is the constant bet λ = θ/(1 + θm). */
    @Override
    public void allow(double gap, Allowance allowance) {
        double mean = 0;
        double meanSquare = 0;
        double least = 0;
        double most = 0;
        double limit = Double.POSITIVE_INFINITY;
        for (RungWealths half : halves) {
            double price = half.direction.view(last);
            double scale = Levels.scale(ladder.level);
            double reach = scale * price;
            // The tail's bets are a series in θm, which is under 1/32.
            mean += half.direction.sign
                    * scale
                    * (half.tailMoment(1) - reach * (half.tailMoment(2) - reach * half.tailMoment(3)));
            meanSquare += scale * scale * half.tailMoment(2);
            for (int k = 0; k < Math.min(half.tail + 1, half.terms.length); k++) {
                double bet = half.direction.sign * ladder.stakes[k] / (1 + ladder.stakes[k] * price);
                double room = greatest - HARMLESS - half.logs[k];
                mean += half.terms[k] * bet;
                meanSquare += half.terms[k] * bet * bet;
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
