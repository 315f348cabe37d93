package org.csbench.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.analysis.output.When;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;
import org.csbench.spi.Feature;

/** Feeds rows to an analysis, prints the selected steps, and stops when a rule holds. */
public final class Watch {
    private static final String SHUFFLE = "--shuffle SEED puts a whole file in random order";

    private static final String BY_CHANCE =
            "the rows were shuffled, so their order is not the cause; trying seeds until one suits voids the guarantee";

    private final Analysis analysis;
    private final List<NamedInterval> decisive;
    private final When when;
    private final StopRule stop;
    private final RowWriter writer;
    private final Notes notes;
    private final boolean shuffled;
    private final NamedInterval.Kind basis;
    private final String waysOut;
    private final OrderCheck order = new OrderCheck();
    /** The intervals that could yet turn empty for good, which are those that are intersected. */
    private NamedInterval[] standing;

    public Watch(Analysis analysis, When when, StopRule stop, RowWriter writer, Notes notes, boolean shuffled) {
        this.analysis = analysis;
        this.when = when;
        this.stop = stop;
        this.writer = writer;
        this.notes = notes;
        this.shuffled = shuffled;
        decisive = analysis.decisive();
        basis = decisive.isEmpty()
                ? NamedInterval.Kind.MEAN
                : analysis.intervals().get(0).basis();
        waysOut = SHUFFLE
                + (followsDrift() ? ", and --method " + Monitors.DRIFT_PROOF + " follows a mean that drifts" : "");
        standing = analysis.intervals().stream()
                .filter(named -> named.method().info().has(Feature.NESTED))
                .toArray(NamedInterval[]::new);
    }

    private boolean followsDrift() {
        return !decisive.isEmpty() && basis != NamedInterval.Kind.QUANTILE && basis != NamedInterval.Kind.VALUE;
    }

    public void run(Observations rows, Trace trace) {
        try {
            follow(rows, trace);
        } catch (IllegalArgumentException failure) {
            // The reader has checked every value, so this is a method's own fault and not the user's.
            throw new IllegalStateException(failure.getMessage(), failure);
        } finally {
            writer.flush();
        }
    }

    private void follow(Observations rows, Trace trace) {
        long start = analysis.count();
        long t = start;
        long printed = -1;
        long nextPrinted = when.after(t);
        long nextTraced = t + 1;
        boolean stopped = start > 0 && stops(t, "the saved state had already stopped, so no row was used; it");
        for (Row row; !stopped && (row = rows.next()) != null; ) {
            analysis.observe(row);
            t += row.trials;
            if (row.trials == 1) {
                order.add(row.numbers[0]);
            }
            if (t >= nextPrinted) {
                analysis.write(writer);
                printed = t;
                nextPrinted = when.after(t);
            }
            if (t >= nextTraced) {
                nextTraced = trace.record(t);
            }
            stopped = stops(t, "");
        }
        boolean wasVoid = analysis.isVoid();
        if (!stopped) {
            analysis.endOfInput();
        }
        if ((printed < t || wasVoid != analysis.isVoid()) && (stopped || when.includesLast())) {
            analysis.write(writer);
        }
        writer.ensureHeader(analysis::write);
        trace.record(t);
        remark(start, t, stopped);
        analysis.intervals().stream()
                .filter(named -> followsDrift() && named.status() != NamedInterval.Status.OK)
                .map(Watch::underDrift)
                .distinct()
                .forEach(sentence -> writer.sentence(sentence, notes));
        analysis.conclude(writer, notes);
    }

    private static String underDrift(NamedInterval named) {
        Interval sound = named.bounds().driftProof();
        String subject = named.subject();
        return sound == null
                ? "There is no drift-proof interval" + subject
                        + ": it needs a finite range, and a state that has kept it from the first row."
                : "The drift-proof interval" + subject + " is " + Numbers.interval(sound.lower(), sound.upper())
                        + "; it covers the average of the means so far, however they drift.";
    }

    private boolean stops(long t, String preamble) {
        for (NamedInterval named : standing) {
            if (named.interval().isEmpty()) {
                announceEmpty(named, t);
            }
        }
        if (!stop.isSet()) {
            return false;
        }
        Optional<String> contradiction = analysis.contradiction();
        String reason = contradiction.isPresent()
                ? contradiction.get() + ", which is no verdict"
                : analysis.reasonToStop(stop, decisive);
        if (reason != null) {
            notes.say((preamble + " stopped at t = " + t + ": " + reason).strip());
        }
        return reason != null;
    }

    private void announceEmpty(NamedInterval named, long t) {
        standing = Stream.of(standing).filter(other -> !other.equals(named)).toArray(NamedInterval[]::new);
        notes.warn(describe(named)
                + " is empty from t = " + t + " on. That has probability at most delta if the " + basis.noun()
                + " is constant"
                + (shuffled
                        ? "; " + BY_CHANCE
                        : ", so the " + basis.noun() + " probably drifts or the rows are not in random order: "
                                + waysOut));
    }

    private static String describe(NamedInterval named) {
        return "the interval of " + named.method().name() + named.subject();
    }

    private void remark(long start, long t, boolean stopped) {
        if (order.looksSorted()) {
            notes.warn("the values look sorted, and the guarantee needs a random order: " + waysOut);
        } else if (stopped && order.isConstant()) {
            notes.warn("every value before the stop was the same; if the file is sorted, give --shuffle SEED");
        }
        for (NamedInterval named : analysis.intervals()) {
            if (named.premises().isEmpty() && named.status() == NamedInterval.Status.STRAYED) {
                notes.warn("the " + basis.estimate() + " has left " + describe(named)
                        + ", which is uncommon unless the " + basis.noun()
                        + " drifts; the interval may then be too narrow: " + (shuffled ? BY_CHANCE : waysOut));
            }
        }
        if (stop.isSet() && !stopped) {
            notes.note("the data ended at t = " + t + " before the stop rule held");
        }
        if (!when.includesLast() && when.after(t) < Long.MAX_VALUE) {
            notes.warn("--at asks for t = " + when.after(t) + ", but the last step is t = " + t);
        }
        if (!when.includesLast() && when.after(0) <= start) {
            notes.warn("--at asks for t = " + when.after(0) + ", but the saved state was already at t = " + start);
        }
    }
}
