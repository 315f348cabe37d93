package org.csbench.internal.math.engine.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.Logarithm;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/**
 * The wealth at one step, W(m) = Σ_k c(k)·D(n + k)·Π m_j^−(n_j + k_j), where D(k) = Beta(k + ½)/Beta(½), n is the counts, and c
 * the coefficients of a polynomial. As a curve it holds the shares m at which this wealth, and each earlier one, is below 1/δ.
 */
public final class ShareWealth implements Curve {
    /**
     * A share is raised to each of these in turn, until there is a cut. Raising it lowers W, so the cut holds; and a tangent
     * from nearer a face of the simplex is steep, and costs the pivots their digits. The last can only widen the region.
     */
    private static final double[] EDGES = {1e-2, 1e-4, 1e-6, 1e-8, 1e-9};

    /** Terms this far below the greatest, in logs, add nothing. */
    private static final double NEGLIGIBLE = 45;

    private final double[] counts;
    private final LogPolynomial polynomial;
    private final @Nullable ShareWealth earlier;
    private final double steps;

    /** log(1/δ), with room for rounding: log W is what is left when terms of size t·log t cancel. */
    private final double threshold;

    /** log D(n), but with the denominator of the whole t. */
    private final double logConstant;

    /** log Γ(n_j + k + ½)/Γ(n_j + ½), by j and k. */
    private final double[][] logRises;

    ShareWealth(double[] counts, LogPolynomial polynomial, double steps, double delta, @Nullable ShareWealth earlier) {
        this.counts = counts;
        this.polynomial = polynomial;
        this.steps = steps;
        this.earlier = earlier;
        double half = counts.length / 2.0;
        double denominator = Gamma.logGamma(steps + half);
        double constant = Gamma.logGamma(half) - half * Math.log(Math.PI) - denominator;
        logRises = new double[counts.length][polynomial.degree() + 1];
        for (int j = 0; j < counts.length; j++) {
            constant += Gamma.logGamma(counts[j] + 0.5);
            for (int k = 0; k < polynomial.degree(); k++) {
                logRises[j][k + 1] = logRises[j][k] + Math.log(counts[j] + k + 0.5);
            }
        }
        logConstant = constant;
        threshold = -Math.log(delta) + (16 + polynomial.degree()) * Math.ulp(100 + denominator);
    }

    /** At this step alone. */
    public double logWealth(double[] m) {
        return logWealth(logs(m, Double.MIN_VALUE), new double[m.length]);
    }

    private static double[] logs(double[] m, double least) {
        double[] logs = new double[m.length];
        Arrays.setAll(logs, j -> Logarithm.of(Math.max(least, m[j])));
        return logs;
    }

    /** Also fills in the mean of n + k over the terms, which is the gradient of log W in −log m. */
    private double logWealth(double[] logM, double[] exponents) {
        double plain = logConstant - HalfSpace.dot(counts, logM);
        System.arraycopy(counts, 0, exponents, 0, counts.length);
        if (polynomial.degree() == 0) {
            return plain;
        }
        Sum sum = new Sum(logM);
        sum.addBlock(counts.length - 1, polynomial.degree(), 0);
        HalfSpace.add(exponents, 1 / sum.total, sum.moments);
        return plain + sum.top + Math.log(sum.total);
    }

    @Override
    public boolean contains(double[] m) {
        double[] logM = logs(m, Double.MIN_VALUE);
        double[] unused = new double[m.length];
        ShareWealth each = this;
        while (each != null && each.logWealth(logM, unused) < each.threshold) {
            each = each.earlier;
        }
        return each == null;
    }

    @Override
    public Cutter cutter(double tolerance) {
        // Few steps shape the boundary near any one point, so the others are tried only once those pass.
        List<ShareWealth> suspects = new ArrayList<>(List.of(this));
        return x -> {
            Tangent found = tangent(suspects, x, tolerance);
            if (found == null) {
                List<ShareWealth> others = new ArrayList<>();
                for (ShareWealth each = earlier; each != null; each = each.earlier) {
                    others.add(each);
                }
                others.removeAll(suspects);
                found = tangent(others, x, tolerance);
                if (found != null) {
                    suspects.add(found.wealth());
                }
            }
            return found == null ? null : found.cut();
        };
    }

    private record Tangent(ShareWealth wealth, HalfSpace cut) {}

    private static @Nullable Tangent tangent(List<ShareWealth> wealths, double[] x, double tolerance) {
        double least = 1;
        for (double share : x) {
            least = Math.min(least, share);
        }
        for (double edge : EDGES) {
            Tangent tangent = tangent(wealths, x, edge, tolerance);
            if (tangent != null || least >= edge) {
                return tangent;
            }
        }
        return null;
    }

    /**
     * G = W^(−1/t) is concave and of degree 1, so G(m) ≤ ∇G(x)·m. With e the mean exponents at x, the region therefore has
     * Σ m_j·e_j/(t·x_j) ≥ (δ·W(x))^(1/t). Taking Σm = 1 from both sides leaves the small parts, which carry the digits.
     */
    private static @Nullable Tangent tangent(List<ShareWealth> wealths, double[] x, double edge, double tolerance) {
        double[] logX = logs(x, edge);
        double[] exponents = new double[x.length];
        double[] normal = new double[x.length];
        double deepest = tolerance;
        ShareWealth worst = null;
        for (ShareWealth each : wealths) {
            double excess = each.logWealth(logX, exponents) - each.threshold;
            if (excess > deepest) {
                deepest = excess;
                worst = each;
                for (int j = 0; j < x.length; j++) {
                    normal[j] = 1 - exponents[j] / (each.steps * Math.max(edge, x[j]));
                }
            }
        }
        return worst == null ? null : new Tangent(worst, new HalfSpace(normal, -Math.expm1(deepest / worst.steps)));
    }

    /** The terms added up, over e^top. It reads the coefficients in their order. */
    private final class Sum {
        private final double[][] logFactors = new double[counts.length][polynomial.degree() + 1];
        private final double[] row = new double[polynomial.degree() + 1];
        private final double[] powers = new double[counts.length];
        private final double[] moments = new double[counts.length];
        private double total;
        private double top = -Double.MAX_VALUE;
        private int next;

        Sum(double[] logM) {
            for (int j = 0; j < counts.length; j++) {
                for (int k = 0; k < row.length; k++) {
                    logFactors[j][k] = logRises[j][k] - k * logM[j];
                }
            }
        }

        /** The terms in which the variables up to the last have this degree, and the others have given this factor. */
        void addBlock(int last, int degree, double logFactor) {
            if (last == 1) {
                addRow(degree, logFactor);
                return;
            }
            for (int rest = 0; rest <= degree; rest++) {
                powers[last] = degree - rest;
                addBlock(last - 1, rest, logFactor + logFactors[last][degree - rest]);
            }
        }

        private void addRow(int degree, double logFactor) {
            double greatest = top;
            for (int k = 0; k <= degree; k++) {
                row[k] = polynomial.logs()[next + k] + logFactors[0][k] + logFactors[1][degree - k] + logFactor;
                greatest = row[k] > greatest ? row[k] : greatest;
            }
            next += degree + 1;
            if (greatest > top) {
                double shrink = Exponential.of(top - greatest);
                total *= shrink;
                Arrays.setAll(moments, j -> moments[j] * shrink);
                top = greatest;
            }
            double sum = 0;
            for (int k = 0; k <= degree; k++) {
                if (row[k] - top > -NEGLIGIBLE) {
                    double term = Exponential.of(row[k] - top);
                    sum += term;
                    moments[0] += k * term;
                    moments[1] += (degree - k) * term;
                }
            }
            total += sum;
            HalfSpace.add(moments, sum, powers);
        }
    }
}
