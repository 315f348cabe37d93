package org.csbench.internal.reader.select;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.RowCursor;
import org.jspecify.annotations.Nullable;

/**
 * Notices rows that sum up the others. A label alone does not settle it, since "average" may be a category, so it
 * also looks at how often labels come, where, and whether their values are the sum or mean of the rows above.
 */
final class SummaryRows {
    private static final Set<String> CERTAIN = Set.of(
            "subtotal",
            "subtotals",
            "sub-total",
            "sub total",
            "grand total",
            "zwischensumme",
            "gesamtergebnis",
            "sous-total");
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "sum", "summe", "gesamt", "totale", "totaal", "итого", "всего", "合计", "总计", "合計");
    private static final Set<String> OTHERS = Set.of(
            "average",
            "avg",
            "mean",
            "median",
            "overall",
            "all",
            "mittelwert",
            "durchschnitt",
            "moyenne",
            "promedio",
            "среднее",
            "平均");

    /** These are as likely to be names, and never make an error alone. */
    private static final Set<String> FAINT = Set.of("min", "max", "minimum", "maximum", "std", "stdev", "count");

    private static final Set<String> WORDS =
            Stream.of(CERTAIN, TOTALS, OTHERS, FAINT).flatMap(Set::stream).collect(Collectors.toSet());
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}-]+");
    private static final int HASH_MASK = (1 << 12) - 1;

    /** The hashes of the words, which spare nearly every row the making of a string. */
    private static final boolean[] HASHES = new boolean[HASH_MASK + 1];

    /** A summary is often shown rounded. */
    private static final double SHOWN = 5e-3;

    private static final double ROUNDING = 1e-9;

    /** With this, under one honest file in a thousand is refused, even of a few small counts. */
    private static final double COINCIDENCE = 2e-3;

    static {
        WORDS.forEach(word -> HASHES[word.hashCode() & HASH_MASK] = true);
    }

    private final Span all = new Span();
    private Span block = new Span();
    private String firstPlace = "";
    private String firstLabel = "";
    private boolean certain;
    private boolean firstIsTotal;
    private long labelled;
    private long bare;
    private long trailing;
    private long nonZero;
    private long agreeing;
    private double last;
    private String lastPlace = "";
    private int fewestFilled = Integer.MAX_VALUE;
    private double firstValue;
    private boolean lastIsSparse;

    /** The values of a run of rows with no such label. */
    private static final class Span {
        long count;
        long nonZero;
        double sum;
        double first;
        boolean varies;

        void add(double value) {
            first = count++ == 0 ? value : first;
            varies |= value != first;
            nonZero += value == 0 ? 0 : 1;
            sum += value;
        }

        boolean isSummedUpBy(double value) {
            return (nonZero > 1 && isNear(value, sum, SHOWN)) || (varies && isNear(value, sum / count, SHOWN));
        }
    }

    private static boolean isNear(double value, double expected, double tolerance) {
        return Double.isFinite(expected) && Math.abs(value - expected) <= tolerance * Math.abs(expected);
    }

    void observe(Selection cells, double value, RowCursor from) {
        if (cells.filled > 1 && cells.label != null && observeLabel(cells.label, value, from)) {
            return;
        }
        all.add(value);
        block.add(value);
        trailing = 0;
        last = value;
        lastIsSparse = cells.filled < fewestFilled;
        fewestFilled = Math.min(fewestFilled, cells.filled);
        lastPlace = endsInSummary() ? from.place() : "";
    }

    /** A row with no label is a mean only if it also has fewer cells than any other, since many values are near one. */
    private boolean endsInSummary() {
        double others = all.sum - last;
        boolean isMean = lastIsSparse && all.varies && isNear(last, others / (all.count - 1), SHOWN);
        return all.count > 3 && all.nonZero > 2 && last != 0 && (isMean || isNear(last, others, ROUNDING));
    }

    /** About how often a value is the sum of k others like it: k·2^−k over that sum, in units of its last digit. */
    private double chanceOfSum() {
        double others = (double) (all.nonZero - 1);
        int decimals = Math.max(0, BigDecimal.valueOf(last).stripTrailingZeros().scale());
        return others * Math.pow(2, -others) / (Math.abs(last) * Math.pow(10, decimals));
    }

    static boolean mayHoldWord(String text) {
        int hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char lower = c < 0x80 ? (char) (c | ' ') : Character.toLowerCase(c);
            if (c < 0x80 ? lower >= 'a' && lower <= 'z' : Character.isLetter(c)) {
                hash = 31 * hash + lower;
            } else if (HASHES[hash & HASH_MASK]) {
                return true;
            } else {
                hash = 0;
            }
        }
        return HASHES[hash & HASH_MASK];
    }

    /** Gives whether the label is one of the words, or begins or ends with one, as in "March total". */
    private boolean observeLabel(String text, double value, RowCursor from) {
        List<String> words = GAP.splitAsStream(Words.fold(text))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.isEmpty() || !(WORDS.contains(words.get(0)) || WORDS.contains(words.get(words.size() - 1)))) {
            return false;
        }
        String whole = String.join(" ", words);
        if (labelled++ == 0 || (!certain && CERTAIN.contains(whole))) {
            firstPlace = from.place();
            firstLabel = text;
            firstValue = value;
            firstIsTotal = TOTALS.contains(whole);
        }
        certain |= CERTAIN.contains(whole);
        bare += WORDS.contains(whole) && !FAINT.contains(whole) ? 1 : 0;
        trailing++;
        nonZero += value == 0 ? 0 : 1;
        agreeing += value != 0 && (block.isSummedUpBy(value) || all.isSummedUpBy(value)) ? 1 : 0;
        block = new Span();
        return true;
    }

    /** Whether a label so far leaves no doubt, so that a live pipe need not wait for more rows. */
    boolean isCertain() {
        return certain || (labelled == 1 && firstIsTotal);
    }

    /** The place and the complaint, if the rows so far hold a summary; else null. */
    @Nullable
    String complaint(boolean ended) {
        boolean standsOut = lastIsSparse && (all.count > 5 || last != Math.rint(last));
        if (ended && trailing == 0 && !lastPlace.isEmpty() && (standsOut || chanceOfSum() < COINCIDENCE)) {
            return lastPlace
                    + ": the last row is the sum or the mean of the others; delete it, or give --keep-totals if it is data";
        }
        boolean leads = labelled == 1 && (firstIsTotal || (bare == 1 && all.count > 0 && all.isSummedUpBy(firstValue)));
        boolean trails = bare > 0 && trailing == labelled;
        boolean found = certain || (all.count > 0 && (leads || trails || 2 * agreeing > nonZero));
        return found
                ? firstPlace + ": the row labelled " + Words.quote(firstLabel)
                        + " is a total or an average, not an observation; delete such rows, or give --keep-totals if they are data"
                : null;
    }

    void report(Notes notes) {
        if (complaint(false) != null
                || (labelled == 1 && bare == 1)
                || (labelled > 0 && trailing == labelled && all.count > 0)) {
            notes.warn("the row at " + firstPlace + " is labelled " + Words.quote(firstLabel)
                    + "; if it sums up others, delete it, and if not, give --keep-totals");
        } else if (trailing == 0 && !lastPlace.isEmpty()) {
            notes.warn(
                    "the last row is the sum or the mean of the others, which may be chance; if it is no observation, delete it");
        }
    }
}
