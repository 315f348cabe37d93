package org.csbench.internal.reader.select;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads as seconds the durations that programs print: 91ms, 1m30.5s, 00:00:00.091, 0 days 00:00:01 and PT0.091S. */
final class Durations {
    private static final Map<String, String> SECONDS = Map.of(
            "ns", "1e-9", "us", "1e-6", "µs", "1e-6", "μs", "1e-6", "ms", "1e-3", "s", "1", "sec", "1", "m", "60",
            "min", "60", "h", "3600");

    private static final Pattern PART = Pattern.compile("(\\d[\\d.,]{0,30}+)\\h?(ns|[uµμ]s|ms|sec|s|min|m|h)\\h?");

    /** A lone 5m may be metres or millions. */
    private static final Pattern PARTS = Pattern.compile("-?(?![\\d.,]+\\h?m$)(?:" + PART + "){1,4}");

    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,6}) days?,? )?(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");
    private static final Pattern ISO =
            Pattern.compile("P(\\d{1,6}D)?T(?=\\d)(\\d{1,9}H)?(\\d{1,9}M)?(\\d{1,9}(\\.\\d{1,9})?S)?");

    private Durations() {}

    static boolean isOne(String text) {
        return Stream.of(PARTS, CLOCK, ISO).anyMatch(form -> form.matcher(text).matches());
    }

    /** The text must be a duration. The sums are decimal, so that 91ms is the very double that 0.091 is. */
    static double seconds(String text, DecimalMark mark, int column) throws Unreadable {
        String iso = CLOCK.matcher(text).replaceFirst("P0$1DT$2H$3M$4S");
        if (iso.startsWith("P")) {
            Duration time = Duration.parse(iso);
            return BigDecimal.valueOf(time.getNano(), 9)
                    .add(BigDecimal.valueOf(time.getSeconds()))
                    .doubleValue();
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (Matcher part = PART.matcher(text); part.find(); ) {
            BigDecimal number = new BigDecimal(mark.withPoint(part.group(1)));
            // Only milliseconds are often counted in thousands.
            if (part.group(2).equals("ms")) {
                mark.weigh(part.group(1), number.doubleValue(), column);
            }
            sum = sum.add(number.multiply(new BigDecimal(SECONDS.get(part.group(2)))));
        }
        return (text.startsWith("-") ? sum.negate() : sum).doubleValue();
    }
}
