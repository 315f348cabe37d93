package org.csbench.internal.reader.select;

import org.csbench.Interval;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.Limits;
import org.csbench.internal.reader.cells.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Holds values to the user's range, by refusing or by clipping those outside it. */
public final class RangeCheck {
    public final Interval range;
    private final boolean clips;
    private final boolean isQuantile;
    private long clipped;

    public RangeCheck(ReadOptions options) {
        range = options.range;
        clips = options.clip;
        isQuantile = options.purpose == ReadOptions.Purpose.QUANTILE;
    }

    /** What is wrong with a value, in words that follow it, or null if it may be used. */
    public @Nullable String complaint(double value) {
        boolean isEndless = Double.isInfinite(range.upper()) && !isQuantile;
        if (Double.isNaN(value) || (Double.isInfinite(value) && !isQuantile && (isEndless || !clips))) {
            return " is not a finite number; only a quantile takes an endless value, unless it is clipped to a range";
        }
        if (range.contains(value)) {
            return value > Limits.WITHOUT_TOP && isEndless
                    ? " is beyond the limit of " + Numbers.typed(Limits.WITHOUT_TOP) + " for a range with no top"
                    : null;
        }
        return clips
                ? null
                : " is outside the range " + Numbers.typed(range.lower()) + " to " + Numbers.typed(range.upper())
                        + "; give --range LO,HI with the bounds that were possible, not those that the data happen to have";
    }

    public double clip(double value) {
        clipped += range.contains(value) ? 0 : 1;
        return nearest(value);
    }

    public double nearest(double value) {
        return Math.max(range.lower(), Math.min(range.upper(), value));
    }

    public void report(String noun, Notes notes) {
        if (clips) {
            notes.note("clipped " + Words.count(clipped, noun) + " to the range; the result is for the clipped " + noun
                    + "s");
        }
    }
}
