package org.csbench.internal.engine.ladder;

import java.util.stream.Stream;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.engine.inversion.BetSpread;
import org.csbench.internal.engine.inversion.Direction;
import org.csbench.internal.engine.inversion.Expansion;
import org.csbench.internal.engine.inversion.Probe;
import org.csbench.internal.numerics.Logarithm;
import org.csbench.spi.State;

/** Sums the rungs of a {@link LadderWealth} at one mean. */
final class LadderProbe implements Probe {
    /** A skip may not let a poor rung's log wealth climb nearer than this to that of the sum. */
    private static final double HARMLESS = 17;

    /** A sum in this range is taken as it is. In a smaller one the sleepers may matter. */
    private static final double LEAST_PLAIN = 0.1;

    private static final double GREATEST_PLAIN = 1e100;

    /** For λx up to this, e^λx − 1 is under λx times the slope of that chord. */
    private static final double GREATEST_TILT = 3;

    private static final double CHORD = Math.expm1(GREATEST_TILT) / GREATEST_TILT;

    private final LadderWealth ladder;
    private final RungWealths[] halves;
    private final BetSpread mixture = new BetSpread();
    private double shortfall;
    private double total;
    private double logWealth;

    LadderProbe(LadderWealth ladder) {
        this.ladder = ladder;
        halves = Stream.of(ladder.winnings)
                .map(winnings -> new RungWealths(ladder, winnings))
                .toArray(RungWealths[]::new);
    }

    @Override
    public void mayFallShort(double wealth) {
        shortfall = wealth;
    }

    @Override
    public double logWealth(double m) {
        ladder.catchUp();
        total = 0;
        for (RungWealths half : halves) {
            half.evaluate(m, Precision.lowBy(shortfall));
            total += half.sum(0);
        }
        double logScale = total > LEAST_PLAIN && total < GREATEST_PLAIN ? 0 : sumAboutRichest(m);
        logWealth = logScale + Logarithm.of(total * (halves.length == 1 ? 1 : 0.5));
        return logWealth;
    }

    /** Sums again, over the richest rung's wealth, and gives the log of that. */
    private double sumAboutRichest(double m) {
        double logScale = Double.NEGATIVE_INFINITY;
        for (RungWealths half : halves) {
            if (total <= LEAST_PLAIN) {
                half.evaluate(m, Precision.EVERY_RUNG);
            }
            logScale = Math.max(logScale, half.greatest());
        }
        total = 0;
        for (RungWealths half : halves) {
            total += half.sum(logScale);
        }
        return logScale;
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
        double scale = ladder.scale;
        double mean = 0;
        double meanSquare = 0;
        double least = 0;
        double most = 0;
        double mayFall = Double.POSITIVE_INFINITY;
        double mayRise = Double.POSITIVE_INFINITY;
        for (RungWealths half : halves) {
            double bets = half.tail.betSum(scale, scale * scale, scale * scale * scale, half.price);
            meanSquare += half.tail.betSquares(scale);
            double boldest = half.end == null ? 0 : half.end.size * scale;
            double limit = half.sleepers.headroom();
            for (Rung rung = half.first; rung != half.end && rung != null; rung = rung.smaller) {
                double bet = rung.bet(scale, half.price);
                double room = logWealth - HARMLESS - rung.log;
                bets += rung.term * bet;
                meanSquare += rung.term * bet * bet;
                if (room < 1) {
                    boldest = bet > boldest ? bet : boldest;
                } else if (room < limit * bet) {
                    limit = room / bet;
                }
            }
            mean += half.direction.sign * bets;
            if (half.direction.sign > 0) {
                most = boldest;
                mayRise = limit;
            } else {
                least = -boldest;
                mayFall = limit;
            }
        }
        mixture.clear();
        mixture.include(0, mean / total, meanSquare / total, least, most);
        mixture.allow(gap, allowance);
        allowance.limit(-mayFall, mayRise);
    }

    /**
     * While D = −x lies outwards, a rung that bets inwards gains at most −λx + λ²x²/2 of its wealth, and one that bets
     * outwards at most e^λx − 1. A rung's wealth at m is at least 1 − u times that last found, with u = Σλ times the
     * change of mean; and for u from −½ to 0 it is at most 1 − 2u times it.
     */
    @Override
    public void allowRetreat(double m, Direction inwards, Allowance allowance) {
        double scale = ladder.scale;
        double slope = 0;
        double bend = 0;
        double limit = Double.POSITIVE_INFINITY;
        for (RungWealths half : halves) {
            double price = half.direction.view(m);
            double change = price - half.price;
            Rung boldest = half.first;
            if (boldest == null || Math.abs(change) > Sleepers.NEAR * price || !half.sleepAt(price)) {
                return;
            }
            double growth = -change * (boldest == half.end ? boldest.size * ladder.scaleSums[0] : boldest.betSum);
            if (growth > 0.5) {
                return;
            }
            double mostGain = growth > 0 ? 1 + 2 * growth : 1;
            if (half.direction == inwards) {
                for (Rung rung = boldest; rung != half.end && rung != null; rung = rung.smaller) {
                    double bet = rung.bet(scale, price);
                    slope += rung.term * bet * (1 - change * rung.betSum);
                    bend += rung.term * bet * bet;
                }
                bend *= mostGain;
            } else {
                double bet = boldest.bet(scale, price);
                slope -= half.total * mostGain * bet * CHORD;
                limit = Math.min(GREATEST_TILT / bet, half.sleepers.headroom());
            }
        }
        if (slope > 0) {
            double far = Math.min(limit, 2 * slope / bend);
            allowance.set(inwards == Direction.UP ? -far : 0, inwards == Direction.UP ? 0 : far);
        }
    }

    @Override
    public void exchange(State state) {
        for (RungWealths half : halves) {
            half.exchange(state);
        }
    }
}
