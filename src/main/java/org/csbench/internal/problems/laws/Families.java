package org.csbench.internal.problems.laws;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.special.Beta;

/** The distributions that a few numbers define. */
final class Families {
    /** a + b of the Beta that the dependent stream follows while it is calm. */
    private static final double CALM_CONCENTRATION = 50;

    private Families() {}

    static Law bernoulli(Spec spec) {
        double p = Spec.unit("P", spec.words("P").get(0));
        return spec.law("Bernoulli", p, p * (1 - p), y -> 1 - p, random -> () -> random.bernoulli(p));
    }

    static Law beta(Spec spec) {
        List<String> words = spec.words("A,B");
        double a = Spec.positive("A", words.get(0));
        double b = Spec.positive("B", words.get(1));
        double mean = a / (a + b);
        double variance = mean * (b / (a + b)) / (a + b + 1);
        return spec.law("Beta", mean, variance, y -> Beta.regularizedBeta(y, a, b), random -> () -> random.beta(a, b));
    }

    static Law constant(Spec spec) {
        double c = Spec.unit("C", spec.words("C").get(0));
        return spec.law("Constant", c, 0, y -> y < c ? 0 : 1, random -> () -> c);
    }

    /** X/CAP, where X has a density proportional to x^−(ALPHA+1) on [1, CAP]. */
    static Law pareto(Spec spec) {
        List<String> words = spec.words("ALPHA,CAP");
        double alpha = Spec.positive("ALPHA", words.get(0));
        double cap = cap(words.get(1));
        double logCap = Math.log(cap);
        double mass = -Math.expm1(-alpha * logCap);
        DoubleUnaryOperator moment = k -> alpha
                * (alpha == k ? logCap : Math.expm1((k - alpha) * logCap) / (k - alpha))
                / mass
                / Math.pow(cap, k);
        double mean = moment.applyAsDouble(1);
        DoubleUnaryOperator cdf = y -> Math.max(0, -Math.expm1(-alpha * Math.log(y * cap)) / mass);
        DoubleUnaryOperator quantile = u -> Math.min(1, Math.exp(-Math.log1p(-mass * u) / alpha) / cap);
        double variance = moment.applyAsDouble(2) - mean * mean;
        return spec.law("Pareto", mean, variance, cdf, random -> () -> quantile.applyAsDouble(random.uniform()));
    }

    /** X/CAP, where X = exp(SIGMA·Z) for a standard normal Z, given that X is at most CAP. */
    static Law lognormal(Spec spec) {
        List<String> words = spec.words("SIGMA,CAP");
        double sigma = Spec.between("SIGMA", words.get(0), Double.MIN_NORMAL, 20, "above 0 and at most 20");
        double cap = cap(words.get(1));
        double greatestZ = Math.log(cap) / sigma;
        NormalDistribution normal = new NormalDistribution();
        DoubleUnaryOperator moment = k -> Math.exp(k * k * sigma * sigma / 2)
                * normal.cumulativeProbability(greatestZ - k * sigma)
                / normal.cumulativeProbability(greatestZ)
                / Math.pow(cap, k);
        double mean = moment.applyAsDouble(1);
        DoubleUnaryOperator cdf =
                y -> normal.cumulativeProbability(Math.log(y * cap) / sigma) / normal.cumulativeProbability(greatestZ);
        return spec.law("Lognormal", mean, moment.applyAsDouble(2) - mean * mean, cdf, random -> () -> {
            double z = random.normal();
            while (z > greatestZ) {
                z = random.normal();
            }
            return Math.min(1, Math.exp(sigma * z) / cap);
        });
    }

    private static double cap(String word) {
        return Spec.between("CAP", word, Math.nextUp(1.0), 1e100, "above 1 and at most 1e100");
    }

    /**
     * Bernoulli(M) while the values so far average above M, and a narrow Beta with mean M otherwise. The variance thus
     * depends on the whole past, and the conditional mean on none of it.
     */
    static Law dependent(Spec spec) {
        double mean = Spec.inside("M", spec.words("M").get(0));
        return spec.law("Dependent", mean, Double.NaN, null, random -> {
            double[] excess = {0};
            return () -> {
                double y = excess[0] > 0
                        ? random.bernoulli(mean)
                        : random.beta(CALM_CONCENTRATION * mean, CALM_CONCENTRATION * (1 - mean));
                excess[0] += y - mean;
                return y;
            };
        });
    }

    /** A distribution whose distances from its mean are scaled by BEFORE until step STEP, and by AFTER from then on. */
    static Law spread(Spec spec) {
        List<String> words = spec.words("BEFORE,AFTER,STEP,DISTRIBUTION");
        double before = Spec.unit("BEFORE", words.get(0));
        double after = Spec.unit("AFTER", words.get(1));
        long step = Spec.steps("STEP", words.get(2));
        Law inner = spec.part(words.get(3));
        return spec.law("Spread", inner.mean(), Double.NaN, null, random -> {
            DoubleSupplier values = inner.draws().apply(random);
            long[] t = {0};
            return () -> {
                double scale = ++t[0] < step ? before : after;
                return scale * values.getAsDouble() + (1 - scale) * inner.mean();
            };
        });
    }
}
