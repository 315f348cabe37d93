package org.csbench.internal.math.engine.replay;

import com.google.auto.service.AutoService;
import java.util.function.Supplier;
import org.csbench.spi.Bettor;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** Plays a plug-in's bettors. It is found as a service, so that the plug-in interface names no engine. */
@AutoService(Bettor.Grid.class)
public final class BettorGrid implements Bettor.Grid {
    @Override
    public String resolution() {
        return GridHull.RESOLUTION;
    }

    @Override
    public Procedure start(Supplier<? extends Bettor> bettors, double caution, Settings settings) {
        return new GridHull(Game.ofBettors(bettors, caution), settings);
    }
}
