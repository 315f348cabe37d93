package org.csbench.internal.math.engine.inversion;

import org.csbench.Side;
import org.csbench.internal.math.summaries.Moments;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * The means at which a mixture of constant bets is now below 1/δ. Nothing is intersected, and an endpoint is solved afresh
 * when it is read, so that no reading changes a later one.
 */
public final class PresentInversion implements PresentWealth {
    private static final double WIDENING = 1.5;

    private final Wealth wealth;
    private final Side side;
    private final double threshold;
    private final Moments moments = new Moments(2);

    public PresentInversion(Wealth wealth, Settings settings) {
        this.wealth = wealth;
        side = settings.side();
        threshold = -Math.log(settings.delta());
    }

    @Override
    public void observe(double y) {
        wealth.observe(y);
        moments.add(y);
    }

    @Override
    public double lower() {
        return side == Side.UPPER || !(moments.mean() > 0) ? 0 : end(Direction.UP, Place.LOWER);
    }

    @Override
    public double upper() {
        return side == Side.LOWER || !(moments.mean() < 1) ? 1 : end(Direction.DOWN, Place.UPPER);
    }

    /** Steps out from the sample mean, by about the normal radius and then by more, until a mean is rejected. */
    private double end(Direction direction, Place place) {
        double[] sums = new double[3];
        double mean = Math.max(Inversion.LEAST_EDGE, Math.min(1 - Inversion.EDGE, moments.mean()));
        double deviation = moments.about(mean, sums) * Math.sqrt(Math.max(0, sums[2]));
        double room = direction.view(mean);
        double edge = Inversion.EDGE * (direction == Direction.UP ? room : 1);
        Probe probe = wealth.probe(place);
        double accepted = mean;
        for (double decay = 2 * (deviation * Math.sqrt(threshold) / room + threshold) / moments.count();
                ;
                decay *= WIDENING) {
            double left = Math.max(edge, room * Math.exp(-decay));
            double tried = direction.view(left);
            double excess = probe.logWealth(tried) - threshold;
            if (excess >= 0) {
                return new Crossing(probe, threshold).find(tried, excess, accepted, mean, Math.abs(mean - tried), 1);
            }
            if (left == edge) {
                return direction.view(0);
            }
            accepted = tried;
        }
    }

    @Override
    public double logWealth(double m) {
        return wealth.logWealth(m);
    }

    @Override
    public void exchange(State state) {
        wealth.exchange(state.within("wealth"));
        moments.exchange(state.within("moments"));
    }
}
