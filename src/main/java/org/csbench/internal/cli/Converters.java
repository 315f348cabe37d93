package org.csbench.internal.cli;

import java.math.BigDecimal;
import org.csbench.Interval;
import org.csbench.internal.text.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The kinds of number that the analysis commands take. */
final class Converters {
    private Converters() {}

    private static BigDecimal decimal(String word) {
        try {
            return new BigDecimal(word.strip().replace("_", ""));
        } catch (NumberFormatException text) {
            throw new TypeConversionException(Words.quote(word) + " is not a number");
        }
    }

    private static long whole(String word, long least) {
        try {
            long value = decimal(word).longValueExact();
            if (value >= least) {
                return value;
            }
            throw new TypeConversionException(Words.quote(word) + " is below " + least);
        } catch (ArithmeticException fraction) {
            throw new TypeConversionException(Words.quote(word) + " is not a whole number below 2^63");
        }
    }

    /** Neither NaN nor infinite. */
    static final class Finite implements ITypeConverter<Double> {
        @Override
        public Double convert(String word) {
            double value = decimal(word).doubleValue();
            if (!Double.isFinite(value)) {
                throw new TypeConversionException(Words.quote(word) + " is too large");
            }
            return value;
        }
    }

    /** 1, 2, 3 and so on, also written as 1e6. */
    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return whole(word, 1);
        }
    }

    static final class Whole implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return whole(word, 0);
        }
    }

    static final class Range implements ITypeConverter<Interval> {
        @Override
        public Interval convert(String text) {
            String[] words = text.split(",", -1);
            if (words.length != 2) {
                throw new TypeConversionException(Words.quote(text) + " is not of the form LO,HI");
            }
            Interval range = new Interval(new Finite().convert(words[0]), new Finite().convert(words[1]));
            if (!(range.width() > 0 && Double.isFinite(2 * range.width()))) {
                throw new TypeConversionException("LO must be below HI, and their distance within a double's range");
            }
            return range;
        }
    }
}
