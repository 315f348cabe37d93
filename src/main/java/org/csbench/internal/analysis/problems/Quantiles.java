package org.csbench.internal.analysis.problems;

import java.util.ArrayList;
import java.util.List;
import org.csbench.Interval;
import org.csbench.Side;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.NamedInterval.Kind;
import org.csbench.internal.analysis.SequenceMonitor;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.compare.Contrast;
import org.csbench.internal.analysis.compare.EndpointDifference;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.RowSequence;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.select.Row;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;

/** Some quantiles of a column, or of each arm, with each arm's difference from the control's. */
public final class Quantiles extends Analysis {
    /** The rows that an infinite end needs are counted by a trial run of at most this length. */
    private static final long LONGEST_TRIAL = 10_000_000;

    /** A long trial is read at steps one part in so many apart. */
    private static final long LOOKS_APART = 10_000;

    private static final Interval NO_RANGE = new Interval(0, 0);

    /** A row of the output, which is one sequence's own or a difference. */
    private record Line(double p, NamedInterval named, @Nullable Setup setup, @Nullable Contrast contrast) {}

    private final List<ChosenMethod> methods;
    private final Options design;
    private final @Nullable Arms arms;
    private final List<List<RowSequence>> byArm = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Contrast> contrasts = new ArrayList<>();
    private final @Nullable Double watched;
    private long count;

    /** The design's null is the margin of the differences, and the watched value that of a stop rule. */
    public Quantiles(
            List<Double> levels,
            @Nullable Arms arms,
            List<ChosenMethod> methods,
            Options design,
            @Nullable Double watched,
            Monitors monitors) {
        this.methods = methods;
        this.design = design;
        this.arms = arms;
        this.watched = watched;
        List<String> names = arms == null ? List.of("") : arms.names();
        names.forEach(name -> byArm.add(new ArrayList<>()));
        for (ChosenMethod method : methods) {
            double delta =
                    design.delta() / names.size() / (method.info().has(Feature.EVERY_QUANTILE) ? 1 : levels.size());
            for (double p : levels) {
                String metric = levels.size() > 1 ? "p = " + Numbers.typed(p) : "";
                List<NamedInterval> own = new ArrayList<>();
                for (int arm = 0; arm < names.size(); arm++) {
                    Setup setup = method.setup(
                            Options.USUAL.withLevel(p).withDelta(delta).withSide(sideOf(arm)));
                    RowSequence sequence = monitors.sequence(key(method, p, arm), setup);
                    byArm.get(arm).add(sequence);
                    Bounds bounds = new SequenceMonitor(sequence, null, false);
                    own.add(new NamedInterval(
                            names.get(arm), metric, method, bounds, NO_RANGE, Kind.QUANTILE, List.of()));
                    lines.add(new Line(p, own.get(arm), setup, null));
                }
                for (int arm = 1; arm < names.size(); arm++) {
                    Contrast contrast = difference(own.get(0), own.get(arm));
                    monitors.follow(key(method, p, arm) + " verdict", contrast::exchange);
                    contrasts.add(contrast);
                    lines.add(new Line(p, contrast.named, null, contrast));
                }
            }
        }
        count = byArm.stream().mapToLong(sequences -> sequences.get(0).count()).sum();
    }

    private Contrast difference(NamedInterval control, NamedInterval treatment) {
        Bounds bounds = new EndpointDifference(control.bounds(), treatment.bounds(), true);
        double margin = design.nullMean().orElse(0);
        return new Contrast(Kind.DIFFERENCE, control, treatment, bounds, List.of(control, treatment), margin);
    }

    private static String key(ChosenMethod method, double p, int arm) {
        return method.name() + " p " + Numbers.typed(p) + " arm " + arm;
    }

    /** A lower bound on a difference needs the control's upper bound, and the reverse. */
    private Side sideOf(int arm) {
        if (arms == null || arm > 0 || design.side() == Side.BOTH) {
            return design.side();
        }
        return design.side() == Side.LOWER ? Side.UPPER : Side.LOWER;
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public void observe(Row row) {
        count++;
        for (RowSequence sequence : byArm.get(arms == null ? 0 : arms.indexOf(row))) {
            sequence.observe(row.numbers, 0);
        }
        for (Contrast contrast : contrasts) {
            contrast.judge(count);
        }
    }

    @Override
    public List<NamedInterval> intervals() {
        return lines.stream().map(Line::named).toList();
    }

    @Override
    public List<NamedInterval> decisive() {
        return arms == null
                ? intervals()
                : contrasts.stream().map(contrast -> contrast.named).toList();
    }

    @Override
    public void write(RowWriter writer) {
        int nameWidth = RowWriter.widest(lines.stream().map(line -> line.named.name()));
        for (Line line : lines) {
            Bounds bounds = line.named.bounds();
            writer.count("t", count).number("p", line.p).estimate("estimate", bounds.mean(), bounds.interval());
            if (arms != null) {
                writer.text("name", line.named.name(), nameWidth)
                        .count("n", bounds.count())
                        .text("verdict", line.contrast == null ? "" : line.contrast.word(), "undecided".length());
            }
            line.named.endRow(writer, methods);
        }
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        for (Line line : lines) {
            String about =
                    (methods.size() > 1 ? line.named.method().name() + ", " : "") + "p = " + Numbers.typed(line.p);
            if (line.contrast != null) {
                writer.sentence(about + ". " + line.contrast.sentence(watched), notes);
            } else if (line.setup != null && !isBounded(line.named.interval(), line.setup)) {
                notes.note("at " + about + (arms == null ? "" : " for " + Words.quote(line.named.name()))
                        + " an end is infinite"
                        + whyInfinite(line.setup, line.named.bounds().count()));
            }
        }
    }

    private static boolean isBounded(Interval ends, Setup setup) {
        Side side = setup.options().side();
        return (side == Side.UPPER || !Double.isInfinite(ends.lower()))
                && (side == Side.LOWER || !Double.isInfinite(ends.upper()));
    }

    /** On independent, finite values the ranks do not depend on the values, so any stream shows how many rows an end needs. */
    private static String whyInfinite(Setup setup, long rows) {
        String tooFew = ", since " + Words.count(rows, "row") + " cannot bound it";
        if (setup.has(Feature.EXTERNAL)) {
            return tooFew;
        }
        try (RowSequence trial = setup.start()) {
            double[] zero = {0};
            for (long look = 1;
                    trial.count() < LONGEST_TRIAL && !isBounded(trial.interval(), setup);
                    look += 1 + look / LOOKS_APART) {
                while (trial.count() < look) {
                    trial.observe(zero, 0);
                }
            }
            return trial.count() <= rows
                    ? ", since too many of the values are endless, or they depend on one another"
                    : tooFew + "; that takes " + (trial.count() < LONGEST_TRIAL ? "about " : "more than ")
                            + Words.count(trial.count(), "row");
        }
    }
}
