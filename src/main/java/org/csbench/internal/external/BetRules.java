package org.csbench.internal.external;

import org.csbench.internal.core.ResolvedMethod;
import org.csbench.internal.core.Setup;
import org.csbench.internal.math.engine.replay.GridHull;
import org.csbench.spi.Method;
import org.csbench.spi.Procedure;

/** Tells the methods that a user brought which only choose bets. */
public final class BetRules {
    private BetRules() {}

    /** Whether csbench plays the method's bets itself, under these very options. It goes by no claim of the method's. */
    public static boolean arePlayed(Setup setup) {
        ResolvedMethod chosen = setup.method();
        if (chosen.method() instanceof ProgramMethod program) {
            return program.external()
                    .declaration(chosen.arguments().words())
                    .betClip()
                    .isPresent();
        }
        if (!(chosen.method() instanceof Method own)) {
            return false;
        }
        Procedure run = own.start(chosen.arguments(), setup.options());
        run.close();
        return run instanceof GridHull hull && hull.playsBettors(setup.options());
    }
}
