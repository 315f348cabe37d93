package org.csbench.internal.math.methods;

import com.google.auto.service.AutoService;
import org.csbench.internal.math.engine.ladder.CensusLadder;
import org.csbench.internal.math.engine.ladder.LadderWealth;
import org.csbench.internal.math.engine.ladder.Rungs;
import org.csbench.internal.math.engine.replay.Forecast;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * Ladder, our own: W = ½ Σ_k w_k Π(1 + θ_kt·y)/(1 + θ_kt·m), plus the same on 1 − y and 1 − m. The stake θ_kt is about
 * 2^−k/σ̂, from the steps before t. docs/ladder.md has the definition and the proof.
 *
 * <p>Exact, in constant time and memory. Without replacement it keeps the history.
 */
@AutoService(Method.class)
public final class Ladder extends BuiltIn {

    /** The last rung of full weight: the best bet for about half a million steps. */
    private static final int USUAL_KNEE = 8;

    private static final int GREATEST_KNEE = 21;

    public Ladder() {
        super(
                "ladder",
                Parameter.whole("K", USUAL_KNEE, 0, GREATEST_KNEE),
                gambler("Ladder", "stakes that follow the spread; ladder:K spends up to rung K", new Cost(25, 0, 2500))
                        .with(Feature.ONE_SIDED, Feature.POPULATION, Feature.PLAN),
                Ladder::run);
    }

    private static Procedure run(int knee, Settings settings) {
        Rungs rungs = settings.plan().isPresent()
                ? Rungs.planned(knee, settings.plan().getAsLong(), Forecast.threshold(settings))
                : Rungs.usual(knee);
        return settings.population().isPresent()
                ? new CensusLadder(rungs, settings)
                : new LadderWealth(rungs, settings.side());
    }
}
