package org.csbench.literal;

import java.util.function.DoubleUnaryOperator;
import org.csbench.Interval;
import org.csbench.internal.math.numerics.Normal;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Gamma;

/** The methods whose evidence is a formula of the values so far. */
final class LiteralFormulas implements Literal {
    private static final double LOG_PI = Math.log(Math.PI);

    private final String name;
    private final double delta;
    private final int plan;
    private final Seen seen = new Seen();

    /** Σ(y_i − μ̃_i)² and Σ(y_i − μ̃_{i−1})². */
    private double squares;

    private double forecastSquares;

    /** A plug-in method's Σλ, Σλy and the penalty of each bound. */
    private double bets;

    private double weighted;
    private double lowerPenalty;
    private double upperPenalty;

    LiteralFormulas(String name, double delta, int plan) {
        this.plan = plan;
        this.name = name;
        this.delta = delta;
    }

    @Override
    public void observe(double y, Interval before) {
        double t = seen.count + 1;
        double mean = seen.mean();
        boolean hoeffding = name.equals("prpl-hoeffding");
        double variance = hoeffding ? 0.25 : (0.25 + squares) / t;
        double bet =
                Math.min(hoeffding ? 1 : 0.5, Math.sqrt(2 * Math.log(2 / delta) / (variance * t * Math.log(1 + t))));
        double psi = -Math.log1p(-bet) - bet;
        bets += bet;
        weighted += bet * y;
        lowerPenalty += hoeffding ? bet * bet / 8 : Math.pow(y - mean, 2) * psi;
        upperPenalty += hoeffding ? bet * bet / 8 : Math.pow(t == 1 ? 1 - y : y - mean, 2) * psi;
        forecastSquares += Math.pow(y - (0.5 + mean * (t - 1)) / t, 2);
        seen.add(y);
        squares += Math.pow(y - (0.5 + seen.mean() * t) / (t + 1), 2);
    }

    @Override
    public double evidence(double m) {
        double t = seen.count;
        double s = seen.sum(y -> y);
        double rest = seen.sum(y -> 1 - y);
        double x = s - t * m;
        return switch (name.replace(":literal", "")) {
            case "hr" -> Beta.logBeta(s + 0.5, rest + 0.5) - LOG_PI - s * Math.log(m) - rest * Math.log1p(-m);
            case "hr-outer" -> 2 * x * x / t - regret(s);
            case "cb" -> t * Math.log(2) + Beta.logBeta((t + x + 1) / 2, (t - x + 1) / 2) - LOG_PI;
            case "precise-co96" -> co96(m, s);
            case "precise-a-co96" -> approximateCo96(m, s, rest);
            case "precise-r70" -> r70(m);
            case "prpl-eb", "prpl-hoeffding" ->
                Math.max(weighted - m * bets - lowerPenalty, m * bets - weighted - upperPenalty) - Math.log(2);
            case "conjmix-eb" -> gammaMixture(forecastSquares + 1, Math.abs(x)) - gammaMixture(1, 0) - Math.log(2);
            case "clt" -> normal(x, Normal.upperQuantile(delta / 2) / Math.sqrt(t));
            case "asymptotic" -> {
                double r = (2 * Math.log(1 / delta) + Math.log(1 + 2 * Math.log(1 / delta))) / 5000;
                yield normal(x, Math.sqrt(2 * (t * r + 1) / (t * t * r) * Math.log(Math.sqrt(t * r + 1) / delta)));
            }
            case "precise-a-co96:3" ->
                Math.max(
                                greatestBound(seen.shortfalls(m, x > 0, 6)),
                                xLog(s, s / t / m) + xLog(rest, rest / t / (1 - m)))
                        - regret(0);
            case "hoeffding" -> t < plan ? Double.NEGATIVE_INFINITY : 2 * x * x / t - Math.log(2);
            case "maurer-pontil" -> {
                double level = Math.log(4 / delta);
                double variance = seen.squaresAbout(s / t) / (t - 1);
                yield beyond(x, t < plan ? 1 : Math.sqrt(2 * variance * level / t) + 7 * level / (3 * (t - 1)));
            }
            default -> throw new AssertionError(name + " has no literal definition");
        };
    }

    private double normal(double excess, double multiple) {
        return beyond(excess, seen.count < 30 ? 1 : multiple * Math.sqrt(seen.squaresAbout(seen.mean()) / seen.count));
    }

    /** For μ̂ ± radius: the threshold, plus how far m is outside. */
    private double beyond(double excess, double radius) {
        return 1e5 * (Math.abs(excess) / seen.count - radius) - Math.log(delta);
    }

    /** By ternary search in logit u. */
    private static double greatestBound(double[] sums) {
        DoubleUnaryOperator bound =
                z -> LiteralLowerBound.bound(sums, 1 / (1 + Math.exp(-z)), -Math.log1p(Math.exp(z)));
        double low = -60;
        double high = 36;
        while (high - low > 1e-5) {
            double third = (high - low) / 3;
            if (bound.applyAsDouble(low + third) < bound.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return bound.applyAsDouble(low);
    }

    private static double gammaMixture(double shape, double z) {
        double rate = shape + z;
        return rate + Gamma.logGamma(shape) + Math.log(Gamma.regularizedGammaP(shape, rate)) - shape * Math.log(rate);
    }

    private static double xLog(double x, double y) {
        return x == 0 ? 0 : x * Math.log(y);
    }

    private double regret(double count) {
        double t = seen.count;
        double k = Math.max(0, Math.min(t, count));
        return xLog(k, k / t) + xLog(t - k, (t - k) / t) + LOG_PI - Beta.logBeta(k + 0.5, t - k + 0.5);
    }

    private double growth(double m, double bet) {
        return seen.sum(y -> Math.log(1 + bet * (y - m)));
    }

    private double co96(double m, double s) {
        double bet = seen.bestBet(m, -1 / (1 - m), 1 / m, 0);
        double ones = seen.count * (m + bet * m * (1 - m));
        return growth(m, bet)
                - (bet < 0
                        ? Math.max(regret(Math.ceil(ones - 0.5)), regret(Math.floor(s + 0.5)))
                        : Math.max(regret(Math.floor(ones + 0.5)), regret(Math.ceil(s - 0.5))));
    }

    private double approximateCo96(double m, double s, double rest) {
        double t = seen.count;
        double c = m < s / t ? m : 1 - m;
        double a = Math.abs(s / t - m) / c;
        double b = seen.squaresAbout(m) / t / (c * c);
        double f = a * a / (a + b) + b * (Math.log1p(-a / (a + b)) + a / (a + b));
        return Math.max(t * f, xLog(s, s / t / m) + xLog(rest, rest / t / (1 - m))) - regret(0);
    }

    private double r70(double m) {
        double bet = seen.bestBet(m, -1, 1, 0);
        double size = Math.abs(bet);
        double g = growth(m, bet);
        double v = seen.squaresAbout(m);
        double c = 1 + Math.min(0, seen.least(y -> bet * (y - m)));
        double d = Math.min(size, c / Math.sqrt(v));
        double h = 1 + Math.log(6.6 / size);
        double first = g + Math.log(-size * Math.expm1(-g) / g);
        double second = size < 1 ? Math.log(d) + g - d * d * v / (2 * c * c) : Double.NEGATIVE_INFINITY;
        return Math.max(first, second)
                + Math.log(Math.log(1 + Math.log(6.6)) / (2 * size * h * Math.log(h) * Math.log(h)));
    }
}
