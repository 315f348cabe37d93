import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Gambler;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/** A method given by its wealth: W = cosh(λ(s − tm))·exp(−tλ²/8), Hoeffding's bound on the bets λ and −λ. */
public final class MyMethod implements Method {
    private static final double BET = 0.3;

    @Override
    public String name() {
        return "mine";
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        arguments.expect(name(), 0);
        return MethodInfo.of("Two bets", "one fixed bet in each direction", Cost.constant(100))
                .with(Feature.WEALTH, Feature.NESTED);
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        return new Gambler() {
            private long count;
            private double sum;

            @Override
            public void observe(double y) {
                count++;
                sum += y;
            }

            @Override
            public double logWealth(double m) {
                double gain = BET * Math.abs(sum - count * m);
                return gain + Math.log((1 + Math.exp(-2 * gain)) / 2) - count * BET * BET / 8;
            }
        };
    }
}
