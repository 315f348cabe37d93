package org.csbench.literal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.csbench.Interval;
import org.hipparchus.special.Gamma;

/** Mixtures of constant bets. */
final class LiteralMixtures {
    private LiteralMixtures() {}

    static Literal universal() {
        return new Polynomial(y -> y, y -> 1 - y, 0.5, 0.5);
    }

    static Literal sided() {
        Literal upward = new Polynomial(y -> y, y -> 1, 0.35, 0.5);
        Literal downward = new Polynomial(y -> 1 - y, y -> 1, 0.35, 0.5);
        return new Literal() {
            @Override
            public void observe(double y, Interval before) {
                upward.observe(y, before);
                downward.observe(y, before);
            }

            @Override
            public double evidence(double m) {
                return Literal.logSum(upward.evidence(m), downward.evidence(m)) - Math.log(2);
            }
        };
    }

    static Literal diversifiedKelly() {
        Seen seen = new Seen();
        return new Literal() {
            @Override
            public void observe(double y, Interval before) {
                seen.add(y);
            }

            @Override
            public double evidence(double m) {
                double total = Double.NEGATIVE_INFINITY;
                for (int d = 1; d <= 10; d++) {
                    for (double bet : new double[] {d / (11 * m), -d / (11 * (1 - m))}) {
                        total = Literal.logSum(total, seen.sum(y -> Math.log(1 + bet * (y - m))));
                    }
                }
                return total - Math.log(20);
            }
        };
    }

    /** ∫ Π(s·first(y)/first(m) + (1−s)·second(y)/second(m)) dBeta(s), by the paper's recursion in logarithms. */
    private static final class Polynomial implements Literal {
        private final DoubleUnaryOperator first;
        private final DoubleUnaryOperator second;
        private final double a;
        private final double b;

        /** log p_t(k), log Γ(k + a) and log Γ(k + b). */
        private double[] coefficients = {0};

        private double[] gammaA;
        private double[] gammaB;

        Polynomial(DoubleUnaryOperator first, DoubleUnaryOperator second, double a, double b) {
            this.first = first;
            this.second = second;
            this.a = a;
            this.b = b;
            gammaA = new double[] {Gamma.logGamma(a)};
            gammaB = new double[] {Gamma.logGamma(b)};
        }

        @Override
        public void observe(double y, Interval before) {
            int t = coefficients.length;
            double won = Math.log(first.applyAsDouble(y));
            double lost = Math.log(second.applyAsDouble(y));
            coefficients = Arrays.copyOf(coefficients, t + 1);
            coefficients[t] = Double.NEGATIVE_INFINITY;
            for (int k = t; k > 0; k--) {
                coefficients[k] = Literal.logSum(won + coefficients[k - 1], lost + coefficients[k]);
            }
            coefficients[0] += lost;
            gammaA = Arrays.copyOf(gammaA, t + 1);
            gammaB = Arrays.copyOf(gammaB, t + 1);
            gammaA[t] = Gamma.logGamma(t + a);
            gammaB[t] = Gamma.logGamma(t + b);
        }

        @Override
        public double evidence(double m) {
            int t = coefficients.length - 1;
            double won = Math.log(first.applyAsDouble(m));
            double lost = Math.log(second.applyAsDouble(m));
            double[] terms = new double[t + 1];
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k <= t; k++) {
                terms[k] = coefficients[k] + gammaA[k] + gammaB[t - k] - k * won - (t - k) * lost;
                greatest = terms[k] > greatest ? terms[k] : greatest;
            }
            double sum = 0;
            for (double term : terms) {
                sum += term > greatest - 40 ? Math.exp(term - greatest) : 0;
            }
            double normaliser = Gamma.logGamma(t + a + b) + gammaA[0] + gammaB[0] - Gamma.logGamma(a + b);
            return greatest + Math.log(sum) - normaliser;
        }
    }
}
