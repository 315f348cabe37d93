package org.csbench.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.analysis.output.Trace;
import org.csbench.internal.analysis.output.When;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Observations;
import org.csbench.internal.reader.select.Row;

/** Feeds rows to an analysis, prints the selected steps, and stops when a rule holds. */
public final class Watch {
    private final Analysis analysis;
    private final List<NamedInterval> decisive;
    private final When when;
    private final RowWriter writer;
    private final Notes notes;
    private final Strays strays;
    private final Map<String, Double> wholeFile;
    private StopRule stop;

    /** The whole file's estimates are by each interval's subject, and there are none for a pipe. */
    public Watch(
            Analysis analysis,
            When when,
            StopRule stop,
            RowWriter writer,
            Notes notes,
            boolean shuffled,
            Map<String, Double> wholeFile) {
        this.analysis = analysis;
        this.when = when;
        this.stop = stop;
        this.writer = writer;
        this.notes = notes;
        this.wholeFile = wholeFile;
        decisive = analysis.decisive();
        strays = new Strays(analysis.followed(), notes, shuffled);
    }

    /** Takes every row and prints nothing, to find each sign before any row is printed, and the whole file's estimates. */
    public static Map<String, Double> survey(Analysis analysis, Observations rows, Notes notes) {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            analysis.observe(row);
        }
        analysis.endOfInput();
        analysis.vouch(notes);
        return Stream.concat(analysis.intervals().stream(), analysis.decisive().stream())
                .collect(Collectors.toMap(
                        NamedInterval::key, named -> named.bounds().mean(), (one, same) -> one));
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
        boolean stopped = start > 0 && stops(t, true);
        boolean hadRule = stop.isSet();
        for (Row row; !stopped && (row = rows.next()) != null; ) {
            analysis.observe(row);
            strays.observe(row);
            t += row.trials;
            if (t >= nextPrinted) {
                write();
                printed = t;
                nextPrinted = when.after(t);
            }
            if (t >= nextTraced) {
                nextTraced = trace.record(t);
            }
            stopped = stops(t, false);
        }
        boolean wasVoid = analysis.isVoid();
        if (!stopped) {
            analysis.endOfInput();
        }
        analysis.vouch(notes);
        boolean wasRefuted = hadRule && !stop.isSet();
        if ((printed < t || wasVoid != analysis.isVoid()) && (stopped || wasRefuted || when.includesLast())) {
            analysis.write(writer);
        }
        writer.ensureHeader(analysis::write);
        trace.record(t);
        remark(start, t, stopped);
        strays.conclude(stopped, writer);
        analysis.conclude(writer, notes);
    }

    private void write() {
        analysis.vouch(notes);
        analysis.write(writer);
    }

    private boolean stops(long t, boolean isSaved) {
        strays.findEmpty(t);
        StopRule.Halt halt = stop.isSet() ? analysis.halt(stop, decisive) : null;
        if (halt == null || (!isSaved && isRefuted(halt, t))) {
            return false;
        }
        analysis.vouch(notes);
        notes.say((isSaved ? "the saved state had already stopped, so no row was used; it " : "") + "stopped at t = "
                + t + ": " + halt.reason());
        return true;
    }

    /** A stop speaks for the rows that it leaves unread, and in a file those can say otherwise. It then ends the rule. */
    private boolean isRefuted(StopRule.Halt halt, long t) {
        for (NamedInterval named : halt.grounds()) {
            double whole = wholeFile.getOrDefault(named.key(), Double.NaN);
            if (named.excludes(whole)) {
                Interval ends = named.interval();
                notes.warn("the stop rule held at t = " + t + ", but the whole file's "
                        + named.basis().estimate() + named.subject() + ", " + Numbers.brief(whole)
                        + ", lies outside the interval of that step, " + Numbers.interval(ends.lower(), ends.upper())
                        + ". So that stop is no answer, and the last row is the whole file's");
                stop = StopRule.NEVER;
                return true;
            }
        }
        return false;
    }

    private void remark(long start, long t, boolean stopped) {
        analysis.followed().forEach(named -> named.remark().ifPresent(notes::note));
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
