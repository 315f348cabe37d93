package org.csbench.internal.engine.replay;

import org.csbench.Side;
import org.csbench.internal.numerics.DoubleList;
import org.csbench.internal.numerics.LogProduct;
import org.csbench.internal.numerics.LogSeries;
import org.csbench.internal.numerics.Logs;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The hedged capital max(K⁺, K⁻)/2, with K⁺ = Π(1 + min(λ⁺, c/m)(y−m)) and K⁻ = Π(1 − min(λ⁻, c/(1−m))(y−m)). For one
 * side it is that K alone.
 */
public final class HedgedWealth extends SeriesWealth {
    /** The size of the next bet in a direction, 1 or −1, given the endpoint that it works on. */
    public interface Sizing {
        double bet(Forecast forecast, int direction, double endpoint);
    }

    private final Sizing sizing;
    private final Forecast forecast = new Forecast();
    private final DoubleList upwardBets = new DoubleList();
    private final DoubleList downwardBets = new DoubleList();

    public HedgedWealth(Sizing sizing, Settings settings) {
        super(settings);
        this.sizing = sizing;
    }

    @Override
    public void observe(double y) {
        upwardBets.add(sizing.bet(forecast, 1, lower));
        downwardBets.add(sizing.bet(forecast, -1, upper));
        forecast.observe(y);
        super.observe(y);
    }

    @Override
    protected Expansion expansion() {
        Capital upward = new Capital();
        Capital downward = new Capital();
        Side side = settings.side();
        return new Expansion() {
            @Override
            public void clear() {
                upward.clear();
                downward.clear();
            }

            @Override
            public void absorb(int step, double y, double mean, double change) {
                if (side != Side.UPPER) {
                    upward.absorb(upwardBets.get(step), y, mean, change);
                }
                if (side != Side.LOWER) {
                    downward.absorb(downwardBets.get(step), 1 - y, 1 - mean, -change);
                }
            }

            @Override
            public double at(double e) {
                return switch (side) {
                    case BOTH -> Math.max(upward.at(e), downward.at(e)) - Logs.LOG_2;
                    case LOWER -> upward.at(e);
                    case UPPER -> downward.at(e);
                };
            }
        };
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        forecast.exchange(state.within("forecast"));
        upwardBets.exchange(state, "upward-bets");
        downwardBets.exchange(state, "downward-bets");
    }

    /** K⁺ over a window. A step whose clipping starts inside the window has a kink there, and is kept whole. */
    private static final class Capital {

        private final LogSeries payouts = new LogSeries();
        private final LogSeries prices = new LogSeries();
        private final DoubleList kinks = new DoubleList();

        void clear() {
            payouts.clear();
            prices.clear();
            kinks.clear();
        }

        void absorb(double bet, double y, double mean, double change) {
            double caution = Forecast.CAUTION;
            if (bet * (mean + Math.abs(change)) <= caution) {
                payouts.add(1 + bet * (y - mean), -bet * change);
            } else if (bet * (mean - Math.abs(change)) >= caution) {
                payouts.add((1 - caution) * mean + caution * y, (1 - caution) * change);
                prices.add(mean, change);
            } else {
                kinks.add(bet);
                kinks.add(y);
                kinks.add(mean);
                kinks.add(change);
            }
        }

        double at(double e) {
            LogProduct kinked = new LogProduct();
            for (int i = 0; i < kinks.size(); i += 4) {
                double mean = kinks.get(i + 2) + e * kinks.get(i + 3);
                double bet = kinks.get(i) * mean < Forecast.CAUTION ? kinks.get(i) : Forecast.CAUTION / mean;
                kinked.multiply(1 + bet * (kinks.get(i + 1) - mean));
            }
            return payouts.at(e) - prices.at(e) + kinked.log();
        }
    }
}
