package org.csbench.internal.problems.laws;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;

/** A source of seeded streams of rows, for any problem. Immutable and thread-safe. */
public interface RowLaw {
    String name();

    String label();

    /** Differs whenever the streams do. */
    default String fingerprint() {
        return name();
    }

    /** The numbers in a row. */
    int width();

    /** The most rows that a stream has. */
    default long length() {
        return Long.MAX_VALUE;
    }

    /** The numbers of each row in turn. It is the same whenever the seed is, and belongs to one thread. */
    default DoubleSupplier stream(long seed) {
        return streams().apply(seed);
    }

    LongFunction<DoubleSupplier> streams();

    /** The numbers of rows in turn, from something that fills in each next row. */
    static DoubleSupplier inTurn(int width, Consumer<double[]> next) {
        double[] row = new double[width];
        return new DoubleSupplier() {
            private int given = width;

            @Override
            public double getAsDouble() {
                if (given == width) {
                    next.accept(row);
                    given = 0;
                }
                return row[given++];
            }
        };
    }
}
