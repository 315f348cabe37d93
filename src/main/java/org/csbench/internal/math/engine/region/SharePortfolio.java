package org.csbench.internal.math.engine.region;

import static org.csbench.internal.core.text.Guards.require;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.math.summaries.DoubleList;
import org.csbench.internal.math.summaries.Tally;
import org.csbench.spi.State;
import org.csbench.spi.VectorEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Ryu and Wornell's two gamblers on shares. KT adds every row to the counts of a {@link ShareWealth}. The universal portfolio
 * does so with a category, and multiplies the polynomial by any other row. The region has a curve, and no flat bounds.
 *
 * <p>The polynomial is brought up to date only when it is read, so a stream that is too long is declined at once.
 */
public final class SharePortfolio implements VectorEstimator {
    public static final int MOST_COORDINATES = 20;

    /** At 8 bytes each. The checkpoints keep up to six times as many again. */
    private static final int MOST_TERMS = 600_000;

    /** Of logs, over the whole stream: about five seconds. */
    private static final double MOST_ADDITIONS = 1e9;

    /** Of terms times d⁶, as the work of solving every coordinate and difference grows: about ten seconds. */
    private static final double MOST_SOLVING = 1e10;

    private final int dimension;
    private final double delta;
    private final boolean universal;
    private final long reach;
    private final Tally[] counts;

    /** The rows for the polynomial, end to end. */
    private final DoubleList mixed = new DoubleList();

    /** For each checkpoint: the step, the polynomial's degree, and the counts. */
    private final DoubleList checkpoints = new DoubleList();

    private long steps;
    private long nextCheckpoint = 1;

    private LogPolynomial polynomial = LogPolynomial.ONE;
    private @Nullable ShareWealth passed;
    private int passedLength;

    public SharePortfolio(boolean universal, int dimension, boolean shares, double delta) {
        String name = universal ? "up" : "kt";
        require(shares, name + " is for shares or categories, which add up to 1; use box or facets");
        require(
                dimension <= MOST_COORDINATES,
                name + " takes at most " + MOST_COORDINATES + " coordinates, not " + dimension + "; use box");
        this.universal = universal;
        this.dimension = dimension;
        this.delta = delta;
        reach = universal ? reach(dimension) : 0;
        counts = Stream.generate(Tally::new).limit(dimension).toArray(Tally[]::new);
    }

    /** The most rows, other than categories, that the universal portfolio takes. */
    public static long reach(int dimension) {
        return LongStream.iterate(1, t -> t + 1)
                .takeWhile(t -> LogPolynomial.terms(dimension, (double) t)
                                <= Math.min(MOST_TERMS, MOST_SOLVING / Math.pow(dimension, 6))
                        && dimension * LogPolynomial.terms(dimension + 1, (double) t) <= MOST_ADDITIONS)
                .count();
    }

    @Override
    public void observe(double[] row) {
        if (!universal || Arrays.stream(row).allMatch(y -> y == 0 || y == 1)) {
            for (int j = 0; j < dimension; j++) {
                counts[j].add(row[j]);
            }
        } else if (degree() < reach) {
            Arrays.stream(row).forEach(mixed::add);
        } else {
            throw new IllegalArgumentException("up takes at most " + Words.count(reach, "row") + " of " + dimension
                    + " shares, since more would take too long; use facets or box");
        }
        if (++steps == nextCheckpoint) {
            nextCheckpoint += (steps + 9) / 10;
            checkpoints.add((double) steps);
            checkpoints.add(degree());
            Stream.of(counts).forEach(count -> checkpoints.add(count.sum()));
        }
    }

    private int degree() {
        return mixed.size() / dimension;
    }

    /** The present wealth, with those of the checkpoints behind it. */
    public ShareWealth wealth() {
        for (; passedLength < checkpoints.size(); passedLength += dimension + 2) {
            int from = passedLength + 2;
            double[] then = Arrays.copyOfRange(checkpoints.array(), from, from + dimension);
            passed = wealth(checkpoints.get(from - 2), (int) checkpoints.get(from - 1), then);
        }
        double[] now = new double[dimension];
        Arrays.setAll(now, j -> counts[j].sum());
        return wealth((double) steps, degree(), now);
    }

    private ShareWealth wealth(double step, int degree, double[] sums) {
        while (polynomial.degree() < degree) {
            int from = polynomial.degree() * dimension;
            polynomial = polynomial.times(Arrays.copyOfRange(mixed.array(), from, from + dimension));
        }
        return new ShareWealth(sums, polynomial, step, delta, passed);
    }

    @Override
    public double[][] directions() {
        return new double[0][];
    }

    @Override
    public double lower(int direction) {
        throw new IndexOutOfBoundsException(direction);
    }

    @Override
    public double upper(int direction) {
        throw new IndexOutOfBoundsException(direction);
    }

    @Override
    public void exchange(State state) {
        steps = state.whole("steps", steps);
        nextCheckpoint = state.whole("next-checkpoint", nextCheckpoint);
        for (int j = 0; j < dimension; j++) {
            counts[j].exchange(state.within("count" + j));
        }
        mixed.exchange(state, "rows");
        checkpoints.exchange(state, "checkpoints");
    }
}
