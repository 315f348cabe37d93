package org.csbench.internal.analysis.state;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.cells.Fingerprint;
import org.csbench.internal.reader.select.Row;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * What a state remembers of an input, to know it again: a digest of its first values. Values, unlike bytes, stay the
 * same when a file is saved anew, zipped or grows.
 *
 * @param values how many are digested
 * @param changes how many of those differ from the one before, which measures how unlikely a chance match is
 */
record InputMark(long values, int changes, long digest) {
    static final InputMark START = new InputMark(0, 0, 0);

    /** Two streams of fair coins, the worst case, agree through one more change with probability 1/3. */
    private static final int ENOUGH_CHANGES = 24;

    private static final int DISTINCTIVE_CHANGES = 12;

    /** Or the changes could have stood in so many other places, or so many different values have come. */
    private static final double DISTINCTIVE_PLACES = 1e4;

    private static final int DISTINCTIVE_VALUES = 5;
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;
    private static final Pattern LINE = Pattern.compile("input (\\d{1,18}) (\\d{1,2}) ([0-9a-f]{16})");

    static InputMark parse(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("the state is damaged: a line for an input is malformed");
        }
        return new InputMark(
                Long.parseLong(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                HexFormat.fromHexDigitsToLong(parts.group(3)));
    }

    String line() {
        return "input " + values + " " + changes + " " + HexFormat.of().toHexDigits(digest);
    }

    /** The bits of a row's values, which for a lone number are its own. Saved states depend on every one. */
    static long bitsOf(Row row) {
        long bits = Double.doubleToLongBits(row.numbers[0]);
        for (int i = 1; i < row.numbers.length; i++) {
            bits = Fingerprint.mix(bits) + Double.doubleToLongBits(row.numbers[i]);
        }
        return bits
                + Fingerprint.mix(row.trials - 1)
                + Words.fold(row.groupAsSpelt()).hashCode();
    }

    InputMark then(long bits, boolean changed) {
        long mixed = (digest + 1 + (bits ^ bits >>> 32)) * ODD_MULTIPLIER;
        return new InputMark(values + 1, changes + (changed ? 1 : 0), mixed ^ mixed >>> 29);
    }

    boolean isComplete() {
        return changes == ENOUGH_CHANGES;
    }

    /** Whether a match of the whole mark is no chance, if it has so many different values. */
    boolean isTelling(int different) {
        int places = (int) Math.min(values - 1, Integer.MAX_VALUE);
        return different >= DISTINCTIVE_VALUES
                || (places > 0 && CombinatoricsUtils.binomialCoefficientDouble(places, changes) >= DISTINCTIVE_PLACES);
    }

    /** Whether an input that starts like this, and then goes on, can be taken for the same one. */
    boolean isDistinctive() {
        return changes >= DISTINCTIVE_CHANGES;
    }
}
