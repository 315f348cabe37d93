package org.csbench.spi;

import java.util.function.Supplier;
import org.csbench.internal.math.engine.replay.Game;
import org.csbench.internal.math.engine.replay.GridHull;

/**
 * A gambler against one candidate mean, whose wealth is Π(1 + λ(y − m)). The library runs one at each point of a grid,
 * and reports the hull of the survivors.
 *
 * <p>A new bettor is shown the stream from its start, at any time. So its bets must follow from what it was shown
 * alone, and it has no state to save.
 */
public interface Bettor {
    /**
     * Chooses the next bet. The library clips it, and for one side allows only that side's sign.
     *
     * @param m the mean of the next value if the candidate is true: the candidate itself, unless there is a population
     * @return λ, positive to bet that the mean is above m
     */
    double bet(double m);

    /**
     * Takes the next observation.
     *
     * @param y a value in [0,1]
     * @param m the mean that was bet against
     * @param bet the bet as it was clipped
     */
    void observe(double y, double m, double bet);

    /**
     * Describes a method made of bettors, for {@link Method#describe}.
     *
     * @param label its name in figures
     * @param summary one line on what it is
     * @param cost its time for a step, which is that of about 200 bets
     * @return the description, with every feature that the library supplies
     */
    static MethodInfo describe(String label, String summary, Cost cost) {
        return MethodInfo.of(label, summary, cost)
                .withResolution(GridHull.RESOLUTION)
                .with(
                        Feature.WEALTH,
                        Feature.NESTED,
                        Feature.STATE,
                        Feature.HISTORY,
                        Feature.ONE_SIDED,
                        Feature.POPULATION);
    }

    /**
     * Starts a run of bettors, for {@link Method#start}.
     *
     * @param bettors gives a new bettor at each call
     * @param caution c, which clips each bet to [−c/(1−m), c/m]
     * @param settings the settings of the run
     * @return the run
     * @throws IllegalArgumentException unless 0 &lt; caution &lt; 1
     */
    static Procedure start(Supplier<? extends Bettor> bettors, double caution, Settings settings) {
        if (!(caution > 0 && caution < 1)) {
            throw new IllegalArgumentException("the caution must be above 0 and below 1, but is " + caution);
        }
        return new GridHull(Game.ofBettors(bettors, caution), settings);
    }
}
