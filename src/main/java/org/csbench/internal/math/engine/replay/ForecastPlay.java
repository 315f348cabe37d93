package org.csbench.internal.math.engine.replay;

/** Bets that follow from a {@link Forecast}, and lie between 0 and g/σ̃², with g = μ̃ − m. */
public abstract class ForecastPlay implements Game.Play {
    private final Forecast forecast = new Forecast();

    /** Sets the bets against the means, before clipping. */
    protected abstract void bets(double mean, double variance, double[] means, int from, double[] bets);

    /**
     * Multiplies each wealth by the payoff of its unclipped bet, in one loop that the JIT can vectorise. False if it
     * did nothing.
     */
    protected abstract boolean pay(double mean, double variance, double y, double[] means, int from, double[] wealths);

    @Override
    public final void step(Candidates block, double y) {
        double mean = forecast.mean();
        double variance = forecast.variance();
        boolean unclipped = mean - block.lowest() <= variance * block.commonGreatestBet()
                && mean - block.highest() >= variance * block.commonLeastBet();
        if (!(unclipped && pay(mean, variance, y, block.conditional, block.from, block.wealths))) {
            bets(mean, variance, block.conditional, block.from, block.bets);
            block.clip();
            block.pay(y);
        }
        forecast.observe(y);
    }
}
