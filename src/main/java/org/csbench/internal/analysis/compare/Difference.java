package org.csbench.internal.analysis.compare;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Track;

/** An interval for one mean less another, with the verdict that it gives. */
public final class Difference implements Track {
    final Track control;
    final Track treatment;
    private final LongSupplier count;
    private final Supplier<Interval> interval;
    private Verdict verdict = Verdict.UNDECIDED;
    private long since;

    enum Verdict {
        UNDECIDED,
        HIGHER,
        LOWER,
        EMPTY
    }

    Difference(Track control, Track treatment, LongSupplier count, Supplier<Interval> interval) {
        this.control = control;
        this.treatment = treatment;
        this.count = count;
        this.interval = interval;
    }

    /** [L_B − U_A, U_B − L_A], which holds whenever both arms' intervals do, and is empty if either is. */
    static Difference ofEndpoints(Track control, Track treatment) {
        return new Difference(control, treatment, () -> control.count() + treatment.count(), () -> {
            Interval a = control.interval();
            Interval b = treatment.interval();
            return new Interval(b.lower() - a.upper(), b.upper() - a.lower());
        });
    }

    @Override
    public long count() {
        return count.getAsLong();
    }

    @Override
    public Interval interval() {
        return interval.get();
    }

    @Override
    public String name() {
        return treatment.name() + " - " + control.name();
    }

    @Override
    public ChosenMethod method() {
        return control.method();
    }

    @Override
    public double mean() {
        return treatment.mean() - control.mean();
    }

    void judge(long t) {
        Interval ends = interval();
        Verdict now = ends.isEmpty()
                ? Verdict.EMPTY
                : ends.lower() > 0 ? Verdict.HIGHER : ends.upper() < 0 ? Verdict.LOWER : Verdict.UNDECIDED;
        if (now != verdict) {
            verdict = now;
            since = t;
        }
    }

    Verdict verdict() {
        return verdict;
    }

    /** The step from which the verdict has stood. */
    long since() {
        return since;
    }
}
