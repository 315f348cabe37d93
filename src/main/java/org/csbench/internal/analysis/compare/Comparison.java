package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Track;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Row;
import org.csbench.internal.text.Notes;
import org.csbench.internal.text.Words;

/**
 * Intervals for several means, and for the difference of each from the first. The arms' intervals hold together with
 * probability 1 − δ, and so do the differences.
 */
public abstract class Comparison extends Analysis {
    private static final int WIDEST_NAME = 60;

    /** For each method, a track for each arm. */
    final List<List<Track.Of>> arms = new ArrayList<>();

    final List<Difference> differences = new ArrayList<>();
    private final List<ChosenMethod> methods;
    private final int nameWidth;
    private long count;

    Comparison(List<ChosenMethod> methods, List<String> names, double delta) {
        this.methods = methods;
        for (ChosenMethod method : methods) {
            arms.add(names.stream()
                    .map(name -> new Track.Of(name, method, method.start(builder -> builder.delta(delta / names.size())
                            .build())))
                    .toList());
        }
        int longest = names.stream().skip(1).mapToInt(String::length).max().orElse(0);
        nameWidth =
                Math.min(WIDEST_NAME, longest + " - ".length() + names.get(0).length());
    }

    /** Gives a row to the arms and the differences. */
    abstract void feed(Row row);

    @Override
    public final List<Difference> decisive() {
        return differences;
    }

    @Override
    public final long count() {
        return count;
    }

    @Override
    public final void observe(Row row) {
        feed(row);
        count++;
        for (Difference difference : decisive()) {
            difference.judge(count);
        }
    }

    @Override
    public final List<Track> tracks() {
        return Stream.<Track>concat(arms.stream().flatMap(List::stream), decisive().stream())
                .toList();
    }

    @Override
    public final void write(RowWriter writer) {
        for (Track track : tracks()) {
            writer.count("t", count)
                    .estimate(track.mean(), track.interval())
                    .text("kind", track instanceof Difference ? "difference" : "arm", "difference".length())
                    .text("name", track.name(), nameWidth)
                    .count("n", track.count())
                    .text("verdict", verdictOf(track), "undecided".length());
            track.method().endRow(writer, methods);
        }
    }

    private String verdictOf(Track track) {
        if (track instanceof Difference difference) {
            return isVoid() ? "void" : difference.verdict().name().toLowerCase(Locale.ROOT);
        }
        return "";
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        for (Difference difference : decisive()) {
            String verdict = (methods.size() > 1 ? difference.method().name() + ": " : "") + sentence(difference);
            if (!writer.sentence(verdict)) {
                notes.say(verdict);
            }
        }
    }

    private String sentence(Difference difference) {
        String treatment = Words.quote(difference.treatment.name());
        String control = Words.quote(difference.control.name());
        String none = "No verdict on " + treatment + " against " + control + ": ";
        if (isVoid()) {
            return none + "the rows contradict --allocation.";
        }
        if (difference.verdict() == Difference.Verdict.EMPTY) {
            return none + "the interval is empty, so an assumption has probably failed.";
        }
        String interval = "the difference is in "
                + Numbers.interval(
                        difference.interval().lower(), difference.interval().upper());
        if (difference.verdict() == Difference.Verdict.UNDECIDED) {
            return none + interval + ", which includes 0.";
        }
        return "Verdict: " + treatment + " is " + verdictOf(difference) + " than " + control + "; " + interval
                + ", and has excluded 0 since t = " + difference.since() + ".";
    }
}
