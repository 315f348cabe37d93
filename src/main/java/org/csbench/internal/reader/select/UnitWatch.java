package org.csbench.internal.reader.select;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Cell;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.cells.RowCursor;
import org.jspecify.annotations.Nullable;

/**
 * Looks in one column for the sign that several rows, or the trials of one row, belong to one person or case. To bound
 * its memory it follows only the values whose digests fall in a share of all digests, and halves that share when full.
 */
final class UnitWatch {
    /** More repeated values than a column of segments is likely to have. */
    static final int MANY = 20;

    private static final int MOST_FOLLOWED = 1 << 14;

    /** In so few rows, a column with one or two values is not yet known to name a segment or the whole file. */
    private static final int FEW_ROWS = 10;

    /** The chance at which a column that is unrelated to the arms may be taken for units. */
    private static final double FALSE_ALARM = 1e-5;

    private static final String PEOPLE =
            "user|customer|client|visitor|account|member|player|patient|subject|participant"
                    + "|respondent|student|person|buyer|shopper|subscriber|employee|household|session";
    private static final String CASES = "doc|item|task|question|prompt|problem|case|sample|device|order|cookie";
    private static final String KEYED = "(?i)(.*[\\W_])?(%s)[\\W_]?(id|uuid|key|no|number|code)";
    private static final Pattern PERSON_KEY =
            Pattern.compile(KEYED.formatted(PEOPLE) + "|(.*[\\W_])?(uid|e-?mail|user_?name)");
    private static final Pattern CASE_KEY = Pattern.compile(KEYED.formatted(CASES));
    private static final Pattern PERSON = Pattern.compile("(?i)(.*\\.)?(" + PEOPLE + ")");
    private static final Pattern CASE = Pattern.compile("(?i)item|question|prompt");
    private static final Pattern ROW_KEY = Pattern.compile("(?i)id|uuid|guid|identifier");
    private static final Pattern OTHER_KEY = Pattern.compile("(?i:.*[\\W_](id|uuid|guid)|id[\\W_].*)|.*\\p{Ll}I[dD]");
    private static final Pattern SEGMENT = Pattern.compile(
            "(?i).*(country|region|state|city|store|category|type|segment|channel|campaign|experiment|variant|day|date).*");
    private static final Pattern TIME = Pattern.compile("(?i).*(time|date|day).*|\\d{4}-\\d\\d-\\d\\d.*");
    private static final Pattern FRACTION = Pattern.compile("-?\\d*[.,]0*[1-9]\\d*([eE].*)?");

    final String column;
    Cell cell = Cell.Text.EMPTY;

    /** How many values must repeat for the column's name to make them units. */
    private final int repeatedForName;

    /** So many values may be segments all the same, as in a column "customer" that holds new and returning. */
    private final int segments;

    private final boolean mayOwnTrials;
    private final ReadOptions.Purpose purpose;
    private final Map<String, Arm> arms = new HashMap<>();
    private final Long2ObjectMap<Arm> firstArms = new Long2ObjectOpenHashMap<>();
    private final LongSet repeated = new LongOpenHashSet();
    private boolean staysInArms;
    private boolean ownsTrials;
    private boolean holdsTimes;
    private @Nullable Arm lastArm;
    private long runsOfArms;
    private int halvings;
    private long rows;
    private String firstSign = "";

    private static final class Arm {
        long rows;
        long values;
        long repeats;
    }

    UnitWatch(String column, Columns columns, ReadOptions.Purpose purpose) {
        this.column = column;
        boolean hasCases = purpose != ReadOptions.Purpose.POLICY;
        boolean isPerson = PERSON.matcher(column).matches();
        boolean isCase = hasCases && CASE.matcher(column).matches();
        boolean isUnit = isPerson
                || PERSON_KEY.matcher(column).matches()
                || (hasCases && CASE_KEY.matcher(column).matches());
        boolean isOtherKey = hasCases
                && OTHER_KEY.matcher(column).matches()
                && !SEGMENT.matcher(column).matches();
        boolean hasSingleRows = columns.count() == null;
        repeatedForName = isUnit || (hasSingleRows && ROW_KEY.matcher(column).matches())
                ? 1
                : hasSingleRows && (isCase || isOtherKey) ? MANY : Integer.MAX_VALUE;
        segments = isPerson || isCase ? 2 : 1;
        mayOwnTrials = !hasSingleRows && (isUnit || isCase);
        this.purpose = purpose;
        staysInArms = purpose == ReadOptions.Purpose.COMPARISON
                && columns.group() != null
                && columns.id().isEmpty()
                && !column.isEmpty();
    }

    boolean isNamedForUnits() {
        return mayOwnTrials || repeatedForName < Integer.MAX_VALUE;
    }

    /** Whether further rows could still show the sign. */
    boolean isOpen() {
        return staysInArms || isNamedForUnits();
    }

    void observe(Row row, RowCursor from) {
        if (!isOpen() || cell.isMissing()) {
            return;
        }
        Arm arm = arms.computeIfAbsent(row.group, name -> new Arm());
        runsOfArms += arm == lastArm ? 0 : 1;
        lastArm = arm;
        arm.rows++;
        rows++;
        if (mayOwnTrials && row.trials > 1 && !ownsTrials) {
            ownsTrials = true;
            firstSign =
                    from.place() + ": the row holds the trials of one unit, named in the column " + Words.quote(column);
        }
        // Quantiles are estimated arm by arm, so there a unit may come once in each.
        long value =
                cell.digest() ^ (purpose == ReadOptions.Purpose.QUANTILE ? Fingerprint.mix(row.group.hashCode()) : 0);
        if (Long.numberOfLeadingZeros(value) < halvings) {
            return;
        }
        Arm first = firstArms.putIfAbsent(value, arm);
        if (first == null) {
            arm.values++;
        } else {
            arm.repeats++;
            // A measurement, such as a cost, may well take other values in each arm.
            boolean isMeasured =
                    repeated.add(value) && FRACTION.matcher(cell.text()).matches();
            staysInArms &= first == arm && !isMeasured;
            if (firstSign.isEmpty()) {
                holdsTimes = TIME.matcher(column).matches()
                        || TIME.matcher(cell.text()).matches();
                firstSign = from.place() + ": the column " + Words.quote(column) + " repeats, as "
                        + Words.quote(cell.name()) + " does here";
            }
        }
        if (firstArms.size() == MOST_FOLLOWED) {
            halvings++;
            firstArms.keySet().removeIf((long known) -> Long.numberOfLeadingZeros(known) < halvings);
            repeated.removeIf((long known) -> Long.numberOfLeadingZeros(known) < halvings);
        }
    }

    /**
     * The place of the sign, what it was and the remedy; or null.
     *
     * @param ended whether all rows have been seen
     * @param isDue whether to judge what a later row could still disprove
     */
    @Nullable
    String sign(boolean ended, boolean isDue) {
        boolean areUnits = firstArms.size() > segments || (ended && rows < FEW_ROWS && !mayOwnTrials);
        boolean byName = areUnits && (ownsTrials || repeated.size() >= repeatedForName);
        if (!byName && !(isDue && staysInArms && repeated.size() >= MANY && isBeyondChance())) {
            return null;
        }
        String id = "--id " + (column.matches("[\\w.-]+") ? column : Words.quote(column));
        String fold = ownsTrials ? "mean" : purpose == ReadOptions.Purpose.POLICY ? "first" : "first|mean|max|sum";
        boolean mayBePaired = purpose == ReadOptions.Purpose.COMPARISON && !staysInArms && arms.size() > 1;
        return firstSign + (byName ? "" : ", and each of its values is within one arm")
                + ". What one unit gives is not independent, so the interval would be too narrow; take one value for each with "
                + id + " --per-id " + fold
                + (mayBePaired ? ", or give " + id + " --paired-by-id if every arm scores the same items" : "");
    }

    /**
     * A row of an unrelated column lands in the arm that its value first had with about that arm's share of the rows. A
     * column that only one arm fills, such as a discount, says nothing; nor do the dates of arms that came one after another.
     */
    private boolean isBeyondChance() {
        double logChance = arms.values().stream()
                .mapToDouble(arm -> (double) arm.repeats * Math.log((double) arm.rows / (double) rows))
                .sum();
        return logChance < Math.log(FALSE_ALARM)
                && !(holdsTimes && runsOfArms == arms.size())
                && arms.values().stream().filter(arm -> arm.values > 1).count() > 1;
    }
}
