package org.csbench.internal.math.methods;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.csbench.internal.math.engine.hindsight.BestBet;
import org.csbench.internal.math.engine.hindsight.RawSample;
import org.csbench.internal.math.engine.inversion.Allowance;
import org.csbench.internal.math.summaries.Sketch;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.State;

/** PRECiSE's shape: the best constant bet in hindsight, less a regret. It runs on a sketch, or literally. */
abstract class HindsightWealth extends SumWealth {

    final BestBet best;
    private final boolean literal;

    HindsightWealth(boolean literal) {
        this.literal = literal;
        best = new BestBet(literal ? new RawSample() : new Sketch());
    }

    static boolean isLiteral(String name, Arguments arguments) {
        boolean literal = arguments.words().equals(List.of("literal"));
        arguments.expect(name + " or " + name + ":literal", literal ? 1 : 0);
        return literal;
    }

    static BiFunction<Boolean, String, MethodInfo> describe(String label, String summary) {
        String hint = "; " + label.toLowerCase(Locale.ROOT) + ":literal is the O(t) form";
        MethodInfo raw = BuiltIn.gambler(label + " (literal)", summary + ", over the raw data", new Cost(500, 10));
        MethodInfo sketched = BuiltIn.gambler(label, summary + hint, new Cost(50, 0, 13_000));
        return (literal, words) -> (literal ? raw.with(Feature.HISTORY) : sketched)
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
