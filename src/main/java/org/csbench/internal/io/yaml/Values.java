package org.csbench.internal.io.yaml;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;

/** Reads the numbers of an experiment file, and puts a file and line on any refusal. */
public final class Values {
    private static final Pattern WHOLE =
            Pattern.compile("\\+?(\\d[\\d_]{0,24}(\\.0)?|\\d{1,9}(\\.\\d{1,12})?[eE]\\+?\\d{1,2})");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    private Values() {}

    public static <T> T at(Node node, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException wrong) {
            throw node.fault(String.valueOf(wrong.getMessage()).replaceAll("\\p{Cntrl}", "?"));
        }
    }

    public static long whole(Node node, String what, long greatest) {
        String text = node.text(what);
        if (WHOLE.matcher(text).matches()) {
            double value = Double.parseDouble(text.replace("_", ""));
            if (value >= 1 && value <= greatest && value == Math.rint(value)) {
                return (long) value;
            }
        }
        throw node.fault(what + " must be a whole number from 1 to " + greatest + ", but is " + Words.quote(text));
    }

    public static double number(Node node, String what) {
        String text = node.text(what);
        if (!DECIMAL.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
            throw node.fault(what + " must be a number such as 0.05, but is " + Words.quote(text));
        }
        return Double.parseDouble(text);
    }

    /** A number above 0 and below the limit. */
    public static double positive(Node node, String what, double limit) {
        double value = number(node, what);
        if (!(value > 0 && value < limit)) {
            String below = Double.isFinite(limit) ? " and below " + Numbers.plain(limit) : " and finite";
            throw node.fault(what + " must be above 0" + below + ", but is " + node.text(what));
        }
        return value;
    }

    /** One number between 0 and 1, or a list of them. */
    public static List<Double> fractions(Node node, String what) {
        return some(node, what).stream()
                .map(item -> positive(item, what, 1))
                .distinct()
                .toList();
    }

    public static List<Node> some(Node node, String what) {
        node.refuseIf(node.items().isEmpty(), what + " is an empty list");
        return node.items();
    }

    public static List<Node> some(Node node, String key, int most) {
        node.refuseIf(node.items().size() > most, "'" + key + "' may have at most " + most + " values");
        return some(node, key);
    }

    /** A whole number written as 1e3 or 1_000, in plain digits. Any other text is left as it is. */
    public static String spelledOut(String text) {
        return WHOLE.matcher(text).matches()
                ? new BigDecimal(text.replace("_", "")).stripTrailingZeros().toPlainString()
                : text;
    }
}
