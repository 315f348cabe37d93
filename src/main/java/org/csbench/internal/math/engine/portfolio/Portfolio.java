package org.csbench.internal.math.engine.portfolio;

import java.util.List;
import org.csbench.Side;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.numerics.BetaPrior;

/** The constant bettors of one market, mixed over a prior on their share. */
public record Portfolio(Market market, BetaPrior prior) {
    /** The universal portfolio, or for one side the bets in that direction alone. */
    public static List<Portfolio> universal(BetaPrior prior, Side side) {
        return List.of(
                switch (side) {
                    case BOTH -> new Portfolio(Market.RACE, prior);
                    case LOWER -> new Portfolio(Market.UPWARD, prior);
                    case UPPER -> new Portfolio(Market.DOWNWARD, prior.mirrored());
                });
    }

    /** The bets in each direction that the side calls for, under one prior. */
    public static List<Portfolio> sided(BetaPrior prior, Side side) {
        return directions(side).stream()
                .map(market -> new Portfolio(market, prior))
                .toList();
    }

    public static List<Market> directions(Side side) {
        return Direction.of(side).stream()
                .map(direction -> direction == Direction.UP ? Market.UPWARD : Market.DOWNWARD)
                .toList();
    }
}
