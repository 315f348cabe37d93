package org.csbench.internal.math.engine.replay;

import java.util.List;
import org.csbench.internal.math.engine.inversion.Direction;
import org.csbench.internal.math.numerics.LogSeries;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The hedged capital max(K⁺, K⁻)/2, with K⁺ = Π(1 + min(λ⁺, c/m)(y−m)) and K⁻ = Π(1 − min(λ⁻, c/(1−m))(y−m)). For one
 * side it is that K alone.
 */
public final class HedgedWealth extends ReplayedMixture {
    /** The size of the next bet in a direction, 1 or −1, given the endpoint that it works on. */
    public interface Sizing {
        double bet(Forecast forecast, int direction, double endpoint);

        /** Whether it changes smoothly over a run of equal values, whatever the endpoint does. */
        default boolean isSteady() {
            return false;
        }
    }

    /** From this step on, a bet that leaves its clip bends an endpoint's path by under a millionth of its distance. */
    private static final int FIRST_SMOOTH_STEP = 1 << 16;

    private final Sizing sizing;
    private final double caution;
    private final Forecast forecast = new Forecast();
    private final DoubleList upwardBets = new DoubleList();
    private final DoubleList downwardBets = new DoubleList();

    public HedgedWealth(Sizing sizing, double caution, Settings settings) {
        super(settings);
        this.sizing = sizing;
        this.caution = caution;
    }

    @Override
    public void observe(double y) {
        upwardBets.add(sizing.bet(forecast, 1, lower));
        downwardBets.add(sizing.bet(forecast, -1, upper));
        forecast.observe(y);
        super.observe(y);
    }

    @Override
    public boolean isSmooth() {
        return sizing.isSteady() && settings.population().isEmpty();
    }

    @Override
    public boolean betsChanged() {
        return history.size() < FIRST_SMOOTH_STEP;
    }

    @Override
    protected List<? extends Crowd> crowds() {
        return Direction.of(settings.side()).stream()
                .map(direction ->
                        new Capital(direction, direction == Direction.UP ? upwardBets : downwardBets, caution))
                .toList();
    }

    @Override
    double join(double one, double other) {
        return Math.max(one, other);
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        forecast.exchange(state.within("forecast"));
        upwardBets.exchange(state, "upward-bets");
        downwardBets.exchange(state, "downward-bets");
    }

    /** One direction's bettor. A step has a kink at the mean where its bet starts to be clipped. */
    private record Capital(Direction direction, DoubleList bets, double caution) implements Crowd {
        @Override
        public double[] logWeights() {
            return new double[] {0};
        }

        @Override
        public List<Band> bands() {
            return List.of(Band.of(new double[1], 0, 1));
        }

        @Override
        public boolean expand(int step, double y, double mean, double change, Growths into) {
            double bet = bets.get(step);
            double price = direction.view(mean);
            double rise = direction.sign * change;
            if (bet * (price + change) <= caution) {
                double payoff = 1 + bet * (direction.view(y) - price);
                if (bet * change > LogSeries.GREATEST_RATIO * payoff) {
                    return false;
                }
                into.common().multiply(payoff, -bet * rise);
                return true;
            }
            if (bet * (price - change) < caution || change > LogSeries.GREATEST_RATIO * price) {
                return false;
            }
            into.common().multiply((1 - caution) * price + caution * direction.view(y), (1 - caution) * rise);
            into.common().divide(1, price, rise);
            return true;
        }

        @Override
        public void pay(int step, double y, double mean, int from, int to, double[] wealths) {
            double price = direction.view(mean);
            double bet = bets.get(step) * price <= caution ? bets.get(step) : caution / price;
            wealths[0] *= 1 + bet * (direction.view(y) - price);
        }
    }
}
