package org.csbench.internal.math.engine.region;

import java.util.Arrays;
import org.csbench.internal.math.numerics.Exponential;
import org.csbench.internal.math.numerics.Logarithm;

/**
 * A product of linear forms Σy_j·x_j, as the logs of its coefficients, which span far more than a double's range.
 *
 * <p>They lie in blocks, by the falling power of the last variable, and each block is in the same order for the variables
 * before it. So a term keeps its place when it is multiplied by the last variable.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LogPolynomial(int degree, double[] logs) {
    static final LogPolynomial ONE = new LogPolynomial(0, new double[1]);

    /** A sum whose parts are this far apart, in logs, is the greater. */
    private static final double NEGLIGIBLE = 37;

    /** C(degree + variables − 1, degree), which is exact below 2^53/degree. */
    static double terms(int variables, double degree) {
        double terms = 1;
        for (int i = 1; i < variables; i++) {
            terms = terms * (degree + i) / i;
        }
        return terms;
    }

    LogPolynomial times(double[] y) {
        double[] product = new double[(int) terms(y.length, degree + 1)];
        Arrays.fill(product, Double.NEGATIVE_INFINITY);
        multiply(Arrays.stream(y).map(Math::log).toArray(), y.length, degree, 0, product, 0);
        return new LogPolynomial(degree + 1, product);
    }

    /** Adds the block at {@code from}, times the form in its own variables, to the product's block at {@code to}. */
    private void multiply(double[] logY, int variables, int blockDegree, int from, double[] product, int to) {
        addMultiple(logY[variables - 1], (int) terms(variables, blockDegree), from, product, to);
        if (variables == 2) {
            addMultiple(logY[0], blockDegree + 1, from, product, to + 1);
            return;
        }
        for (int rest = 0, start = 0; rest <= blockDegree; rest++) {
            int end = (int) terms(variables, rest);
            multiply(logY, variables - 1, rest, from + start, product, to + end);
            start = end;
        }
    }

    private void addMultiple(double logY, int length, int from, double[] product, int to) {
        for (int i = 0; i < length; i++) {
            double term = logs[from + i] + logY;
            double gap = Math.abs(term - product[to + i]);
            double greater = term > product[to + i] ? term : product[to + i];
            product[to + i] = gap < NEGLIGIBLE ? greater + Logarithm.of(1 + Exponential.of(-gap)) : greater;
        }
    }
}
