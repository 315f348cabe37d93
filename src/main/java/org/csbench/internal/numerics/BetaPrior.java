package org.csbench.internal.numerics;

import org.csbench.spi.Arguments;

/** A Beta(a,b) distribution over the share of wealth that a constant bettor stakes. */
public record BetaPrior(double a, double b) {
    public static final BetaPrior JEFFREYS = new BetaPrior(0.5, 0.5);

    private static final double LEAST = 0.001;
    private static final double GREATEST = 1e6;

    /** The prior that {@code name:A,B} selects, or the default for a bare name. */
    public static BetaPrior from(Arguments arguments, String name, BetaPrior fallback) {
        arguments.expect(name + " or " + name + ":A,B", 0, 2);
        return arguments.words().isEmpty()
                ? fallback
                : new BetaPrior(arguments.number(0, LEAST, GREATEST), arguments.number(1, LEAST, GREATEST));
    }

    /** A figure label that names the prior, if the user did. */
    public static String label(String method, Arguments arguments) {
        return arguments.words().isEmpty() ? method : method + "(" + String.join(",", arguments.words()) + ")";
    }

    public BetaPrior mirrored() {
        return new BetaPrior(b, a);
    }

    public double logNormaliser() {
        return Logs.beta(a, b);
    }
}
