package org.csbench.internal.analysis.compare;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.csbench.Interval;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.spi.Feature;
import org.csbench.spi.State;
import org.jspecify.annotations.Nullable;

/** An interval for the difference or the lift of one mean from another, with the verdict that it gives against a margin. */
public final class Contrast {
    final NamedInterval control;
    final NamedInterval treatment;
    public final NamedInterval named;
    private final String noun;
    private final double margin;

    /** Only an intersected interval keeps its verdict, so only that is followed from step to step. */
    private final boolean isFollowed;

    private Verdict verdict = Verdict.UNDECIDED;
    private long since;

    enum Verdict {
        UNDECIDED,
        HIGHER,
        LOWER,
        EMPTY
    }

    public Contrast(
            NamedInterval.Kind kind,
            NamedInterval control,
            NamedInterval treatment,
            Bounds bounds,
            List<NamedInterval> premises,
            @Nullable Double margin) {
        this.control = control;
        this.treatment = treatment;
        this.margin = Objects.requireNonNullElse(margin, 0.0);
        isFollowed = control.method().info().has(Feature.NESTED);
        noun = "the " + kind.noun();
        String name = treatment.name()
                + (kind == NamedInterval.Kind.LIFT ? " / " + control.name() + " - 1" : " - " + control.name());
        named = new NamedInterval(name, control.metric(), control.method(), bounds, control.range(), kind, premises);
    }

    Verdict against(double value) {
        Interval ends = named.interval();
        return ends.isEmpty()
                ? Verdict.EMPTY
                : ends.lower() > value ? Verdict.HIGHER : ends.upper() < value ? Verdict.LOWER : Verdict.UNDECIDED;
    }

    public void judge(long t) {
        Verdict now = isFollowed ? against(margin) : verdict;
        if (now != verdict) {
            verdict = now;
            since = t;
        }
    }

    /** The word in the verdict column. An interval that has strayed decides nothing. */
    public String word() {
        verdict = against(margin);
        boolean decided = verdict == Verdict.HIGHER || verdict == Verdict.LOWER;
        return decided && named.status() == NamedInterval.Status.STRAYED
                ? "strayed"
                : verdict.name().toLowerCase(Locale.ROOT);
    }

    String noVerdict(String reason) {
        return "No verdict on " + Words.quote(treatment.name()) + " against " + Words.quote(control.name()) + ": "
                + reason + ".";
    }

    /** A value that a stop rule watches is a margin too, and is reported if the design's own is undecided. */
    public String sentence(@Nullable Double watched) {
        verdict = against(margin);
        if (verdict == Verdict.EMPTY) {
            return noVerdict("the interval is empty, so an assumption has probably failed");
        }
        if (named.status() == NamedInterval.Status.STRAYED) {
            return noVerdict("a " + named.basis().estimate()
                    + " has strayed from its interval, so an assumption may have failed");
        }
        String interval =
                Numbers.interval(named.interval().lower(), named.interval().upper());
        String also =
                watched != null && watched != margin && against(watched) != Verdict.UNDECIDED ? beyond(watched) : "";
        if (verdict == Verdict.UNDECIDED) {
            String includes = "in " + interval + ", which includes " + Numbers.typed(margin);
            return !also.isEmpty()
                    ? "Verdict: " + also + "; it is " + includes + "."
                    : noVerdict(noun + " is " + includes);
        }
        String claim = margin == 0
                ? Words.quote(treatment.name()) + " is " + word() + " than " + Words.quote(control.name())
                : beyond(margin);
        return "Verdict: " + claim + (also.isEmpty() ? "" : ", and " + also) + "; " + noun + " is in " + interval
                + (isFollowed ? ", and has excluded " + Numbers.typed(margin) + " since t = " + since : "") + ".";
    }

    private String beyond(double value) {
        return noun + " of " + Words.quote(treatment.name()) + " from " + Words.quote(control.name()) + " is "
                + (against(value) == Verdict.HIGHER ? "above " : "below ") + Numbers.typed(value);
    }

    public void exchange(State state) {
        verdict = against(margin);
        since = state.whole("since", since);
    }
}
