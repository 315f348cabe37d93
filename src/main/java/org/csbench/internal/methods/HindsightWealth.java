package org.csbench.internal.methods;

import java.util.List;
import org.csbench.internal.engine.inversion.Allowance;
import org.csbench.internal.numerics.RawSample;
import org.csbench.internal.numerics.Sketch;
import org.csbench.internal.wealth.BestBet;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.State;

/** PRECiSE's shape: the best constant bet in hindsight, less a regret. It runs on a sketch, or literally. */
abstract class HindsightWealth extends SumWealth {
    private static final String LITERAL = "literal";

    final BestBet best;
    private final boolean literal;

    HindsightWealth(Arguments arguments) {
        literal = !arguments.words().isEmpty();
        best = new BestBet(literal ? new RawSample() : new Sketch());
    }

    static MethodInfo describe(String name, String label, String summary, Arguments arguments) {
        boolean literal = arguments.words().equals(List.of(LITERAL));
        arguments.expect(name + " or " + name + ":" + LITERAL, literal ? 1 : 0);
        MethodInfo info = literal
                ? MethodInfo.of(label + " (literal)", summary + ", over the raw data", new Cost(500, 10))
                        .with(Feature.HISTORY)
                : MethodInfo.of(label, summary + "; " + name + ":literal is the O(t) form", new Cost(50, 0, 13_000));
        return info.with(Feature.WEALTH, Feature.NESTED, Feature.STATE)
                .withResolution("1e-7 of a crossing; jumps can give several");
    }

    /** {@link #allow}, for the bet last solved. The literal form tests every step, as its authors do. */
    abstract void allowForBest(double gap, Allowance allowance);

    @Override
    final void allow(double m, double gap, Allowance allowance) {
        if (!literal) {
            allowForBest(gap, allowance);
        }
    }

    @Override
    public void observe(double y) {
        super.observe(y);
        best.observe(y);
    }

    @Override
    public void exchange(State state) {
        super.exchange(state);
        best.exchange(state);
    }
}
