package org.csbench.internal.math.numerics;

/** A Beta(a,b) distribution over the share of wealth that a constant bettor stakes. */
public record BetaPrior(double a, double b) {
    public static final BetaPrior JEFFREYS = new BetaPrior(0.5, 0.5);

    public BetaPrior mirrored() {
        return new BetaPrior(b, a);
    }

    public double logNormaliser() {
        return Logs.beta(a, b);
    }
}
