package org.csbench.literal;

import org.csbench.Interval;

/** A method as its paper writes it, with no shortcut and no code of the product's engines. */
interface Literal {
    /** Takes a step, given the interval before it. */
    void observe(double y, Interval before);

    /**
     * What must reach log(1/δ) for m to be outside the interval: the log wealth, its greatest value so far for a method
     * on a grid, or the like for a closed form.
     */
    double evidence(double m);

    /** A new method fails here until it has a definition. */
    static Literal of(String name, double delta, int plan) {
        String[] parts = name.split(":", 2);
        return switch (parts[0]) {
            case "ladder" -> new LiteralLadder();
            case "up", "fast-up" -> LiteralMixtures.universal();
            case "sided-up" -> LiteralMixtures.sided();
            case "dkelly" -> LiteralMixtures.diversifiedKelly();
            case "lbup" -> LiteralLowerBound.plain(Integer.parseInt(parts[1]));
            case "hybrid" -> LiteralLowerBound.hybrid(Integer.parseInt(parts[1]));
            case "hedged", "hedged-ci", "conbo", "agrapa", "grapa", "halley", "lbow", "ons", "star", "ge" ->
                new LiteralBets(parts[0], delta, plan);
            case "drift-ladder", "mineiro", "stitched-eb", "normal-hoeffding" -> new LiteralDrift(parts[0], delta);
            case "stakes" -> new LiteralStakes();
            case "gaffke" -> new LiteralGaffke(plan);
            default -> new LiteralFormulas(name, delta, plan);
        };
    }

    static double logSum(double a, double b) {
        double larger = Math.max(a, b);
        return Math.abs(a - b) < 40 ? larger + Math.log(1 + Math.exp(-Math.abs(a - b))) : larger;
    }
}
