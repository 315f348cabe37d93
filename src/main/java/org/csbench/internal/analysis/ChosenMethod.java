package org.csbench.internal.analysis;

import java.util.List;
import java.util.OptionalLong;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.ResolvedMethod;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.io.Numbers;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/**
 * The method of an analysis.
 *
 * @param seed for a method that draws random numbers
 */
public record ChosenMethod(Estimand estimand, ResolvedMethod resolved, long seed, OnStraying onStraying) {
    /** What is done if the rows contradict an interval. */
    public enum OnStraying {
        /** The user did not name the method, and so has not taken on what it assumes. */
        REFUSE,
        /** An intersected interval for a mean has a drift-proof one beside it. */
        OFFER_ANOTHER,
        REPORT
    }

    private static final long LONG_INPUT = 20_000;
    private static final double LONG_SECONDS = 2;

    public String name() {
        return resolved.name();
    }

    public MethodInfo info() {
        return resolved.info();
    }

    public Setup setup(Options design) {
        return new Setup(estimand, resolved, design.withSeed(seed));
    }

    boolean isForMean() {
        return estimand.name().equals(Estimand.MEAN);
    }

    boolean wantsSecondInterval() {
        return onStraying == OnStraying.OFFER_ANOTHER && isForMean() && info().has(Feature.NESTED);
    }

    public void warnIfInvalid(Notes notes) {
        if (info().has(Feature.INVALID)) {
            notes.warn(name() + " does not hold at all steps at once, so rest no decision on it");
        }
    }

    /** Says so if the cost grows and the input is long, or is a pipe that may be. */
    public void warnIfSlow(OptionalLong rows, Notes notes) {
        if (!info().cost().grows()) {
            return;
        }
        String fast = name().endsWith(":literal") ? name().replace(":literal", "") : "fast-up";
        String advice = "; --method " + fast + " runs at constant cost";
        String grows = "the cost of a step of " + name() + " grows with the stream";
        if (rows.isEmpty()) {
            notes.note(grows + ", so a long input will be slow" + advice);
            return;
        }
        double seconds = info().cost().seconds(rows.getAsLong());
        if (rows.getAsLong() >= LONG_INPUT || seconds >= LONG_SECONDS) {
            notes.warn(
                    grows + ", and about " + rows.getAsLong() + " rows may take " + Numbers.duration(seconds) + advice);
        }
    }

    /** Adds the method's name to a row, if there are several. */
    public void write(RowWriter writer, List<ChosenMethod> all) {
        if (all.size() > 1) {
            writer.text("method", name(), RowWriter.widest(all.stream().map(ChosenMethod::name)));
        }
    }
}
