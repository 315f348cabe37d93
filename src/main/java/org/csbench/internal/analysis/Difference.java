package org.csbench.internal.analysis;

/** An interval for one mean less another, with the verdict that it gives. */
abstract class Difference implements Track {
    final Track control;
    final Track treatment;
    private Verdict verdict = Verdict.UNDECIDED;
    private long since;

    enum Verdict {
        UNDECIDED,
        HIGHER,
        LOWER,
        EMPTY
    }

    Difference(Track control, Track treatment) {
        this.control = control;
        this.treatment = treatment;
    }

    @Override
    public final String name() {
        return treatment.name() + " - " + control.name();
    }

    @Override
    public final ChosenMethod method() {
        return control.method();
    }

    @Override
    public final double mean() {
        return treatment.mean() - control.mean();
    }

    final void judge(long t) {
        Verdict now = isEmpty()
                ? Verdict.EMPTY
                : lower() > 0 ? Verdict.HIGHER : upper() < 0 ? Verdict.LOWER : Verdict.UNDECIDED;
        if (now != verdict) {
            verdict = now;
            since = t;
        }
    }

    final Verdict verdict() {
        return verdict;
    }

    /** The step from which the verdict has stood. */
    final long since() {
        return since;
    }
}
