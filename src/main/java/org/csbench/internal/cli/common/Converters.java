package org.csbench.internal.cli.common;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.csbench.Interval;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.core.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The kinds of number that the analysis commands take. */
public final class Converters {
    private Converters() {}

    /** An option that names no converter of its own takes the one for its type. */
    public static void register(CommandLine command) {
        command.registerConverter(Double.class, Converters::finite)
                .registerConverter(Long.class, Converters::count)
                .registerConverter(Interval.class, Converters::range);
    }

    private static void check(boolean holds, String cause) {
        if (!holds) {
            throw new TypeConversionException(cause);
        }
    }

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
            check(value >= least, Words.quote(word) + " is below " + least);
            return value;
        } catch (ArithmeticException fraction) {
            throw new TypeConversionException(Words.quote(word) + " is not a whole number below 2^63");
        }
    }

    /** Reads a list of the form NAME=VALUE. */
    public static <T> Map<String, T> named(String option, List<String> pairs, Function<String, T> convert) {
        Map<String, T> values = new LinkedHashMap<>();
        for (String pair : pairs) {
            int sign = pair.lastIndexOf('=');
            try {
                check(sign >= 0, Words.quote(pair) + " is not of the form NAME=NUMBER");
                String name = pair.substring(0, sign).strip();
                T earlier = values.put(name, convert.apply(pair.substring(sign + 1)));
                check(earlier == null, Words.quote(name) + " is named twice");
            } catch (TypeConversionException wrong) {
                throw new BadInputException(option + ": " + wrong.getMessage(), wrong);
            }
        }
        return values;
    }

    /** Neither NaN nor infinite. */
    public static double finite(String word) {
        double value = decimal(word).doubleValue();
        check(Double.isFinite(value), Words.quote(word) + " is too large");
        return value;
    }

    /** 1, 2, 3 and so on, also written as 1e6. */
    public static long count(String word) {
        return whole(word, 1);
    }

    public static Interval range(String text) {
        String[] words = text.split(",", -1);
        check(words.length == 2, Words.quote(text) + " is not of the form LO,HI");
        if (words[1].strip().matches("(?i)\\+?(inf|infinity|∞)")) {
            return new Interval(finite(words[0]), Double.POSITIVE_INFINITY);
        }
        boolean hasNoBottom = words[0].strip().matches("(?i)-(inf|infinity|∞)");
        check(!hasNoBottom, "LO must be finite; for values with no bottom, change their sign");
        Interval range = new Interval(finite(words[0]), finite(words[1]));
        boolean isSound = range.width() > 0 && Double.isFinite(2 * range.width());
        check(isSound, "LO must be below HI, and their distance within a double's range");
        return range;
    }

    public static final class Finite implements ITypeConverter<Double> {
        @Override
        public Double convert(String word) {
            return finite(word);
        }
    }

    public static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return count(word);
        }
    }

    public static final class Whole implements ITypeConverter<Long> {
        @Override
        public Long convert(String word) {
            return whole(word, 0);
        }
    }

    public static final class Range implements ITypeConverter<Interval> {
        @Override
        public Interval convert(String word) {
            return range(word);
        }
    }
}
