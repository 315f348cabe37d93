package org.csbench.internal.problems.laws;

import org.hipparchus.random.MersenneTwister;

/** The variates of NumPy's legacy {@code RandomState}, drawn in its order, so that seeds give the paper's data. */
final class LegacyRandom {
    private final MersenneTwister words;
    private double spareNormal = Double.NaN;

    /** NumPy takes seeds of 32 bits. Others are seeded by both halves, so that no two share a stream. */
    LegacyRandom(long seed) {
        words = seed >>> 32 == 0 ? new MersenneTwister((int) seed) : new MersenneTwister(seed);
    }

    /** Seeded by a name too, so that no two distributions share their random numbers. */
    LegacyRandom(long seed, String name) {
        this(seed + ((long) name.hashCode() << Integer.SIZE));
    }

    double uniform() {
        int high = words.nextInt() >>> 5;
        int low = words.nextInt() >>> 6;
        return (high * 0x1p26 + low) * 0x1p-53;
    }

    /** Uniform on 0 to bound − 1. */
    int below(int bound) {
        return words.nextInt(bound);
    }

    /** A place among some weights, which are given as their running totals. */
    int place(double[] cumulative) {
        double position = cumulative[cumulative.length - 1] * uniform();
        int place = 0;
        while (place < cumulative.length - 1 && position >= cumulative[place]) {
            place++;
        }
        return place;
    }

    double bernoulli(double p) {
        return uniform() <= p ? 1 : 0;
    }

    /** Marsaglia's polar method, which makes two at a time. */
    double normal() {
        if (!Double.isNaN(spareNormal)) {
            double spare = spareNormal;
            spareNormal = Double.NaN;
            return spare;
        }
        while (true) {
            double first = 2 * uniform() - 1;
            double second = 2 * uniform() - 1;
            double square = first * first + second * second;
            if (square < 1 && square != 0) {
                double scale = Math.sqrt(-2 * Math.log(square) / square);
                spareNormal = scale * first;
                return scale * second;
            }
        }
    }

    double beta(double a, double b) {
        if (a <= 1 && b <= 1) {
            return johnk(a, b);
        }
        double first = gamma(a);
        return first / (first + gamma(b));
    }

    private double johnk(double a, double b) {
        while (true) {
            double u = uniform();
            double v = uniform();
            double x = Math.pow(u, 1 / a);
            double y = Math.pow(v, 1 / b);
            if (x + y == 0) {
                // Both powers underflowed, so their ratio is taken in logs.
                return 1 / (1 + Math.exp(Math.log(v) / b - Math.log(u) / a));
            }
            if (x + y <= 1) {
                return x / (x + y);
            }
        }
    }

    private double exponential() {
        return 0 - Math.log(1 - uniform());
    }

    double gamma(double shape) {
        if (shape == 1) {
            return exponential();
        }
        return shape < 1 ? gammaBelowOne(shape) : marsagliaTsang(shape);
    }

    private double gammaBelowOne(double shape) {
        while (true) {
            double u = uniform();
            double v = exponential();
            double y = u <= 1 - shape ? 0 : -Math.log((1 - u) / shape);
            double x = Math.pow(u <= 1 - shape ? u : 1 - shape + shape * y, 1 / shape);
            if (x <= v + y) {
                return x;
            }
        }
    }

    private double marsagliaTsang(double shape) {
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = normal();
            double root = 1 + c * x;
            if (root > 0) {
                double v = root * root * root;
                double u = uniform();
                if (u < 1 - 0.0331 * (x * x) * (x * x) || Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v))) {
                    return d * v;
                }
            }
        }
    }
}
