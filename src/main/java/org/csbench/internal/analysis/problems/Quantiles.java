package org.csbench.internal.analysis.problems;

import java.util.ArrayList;
import java.util.List;
import org.csbench.Interval;
import org.csbench.QuantileSequence;
import org.csbench.Side;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.SequenceBounds;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.compare.Arms;
import org.csbench.internal.analysis.compare.Contrast;
import org.csbench.internal.analysis.compare.EndpointDifference;
import org.csbench.internal.analysis.output.RowWriter;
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

    /** One method on one arm at one level. */
    private record Part(int arm, QuantileSequence.Builder settings, QuantileSequence sequence) {}

    /** A row of the output, which is a part's own or a difference. */
    private record Line(double p, NamedInterval named, @Nullable Part part, @Nullable Contrast contrast) {}

    private final List<ChosenMethod> methods;
    private final StreamDesign design;
    private final @Nullable Arms arms;
    private final List<List<QuantileSequence>> byArm = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Contrast> contrasts = new ArrayList<>();
    private final @Nullable Double watched;
    private long count;

    /** The design's null is the margin of the differences, and the watched value that of a stop rule. */
    public Quantiles(
            List<Double> levels,
            @Nullable Arms arms,
            List<ChosenMethod> methods,
            StreamDesign design,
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
                    QuantileSequence.Builder settings = QuantileSequence.builder(method.registry(), method.name(), p)
                            .delta(delta)
                            .side(sideOf(arm))
                            .seed(method.seed());
                    QuantileSequence sequence =
                            monitors.sequence(key(method, p, arm), settings::build, settings::resume);
                    byArm.get(arm).add(sequence);
                    own.add(new NamedInterval(
                            names.get(arm),
                            metric,
                            method,
                            new SequenceBounds(sequence),
                            new Interval(0, 0),
                            NamedInterval.Kind.QUANTILE,
                            List.of()));
                    lines.add(new Line(p, own.get(arm), new Part(arm, settings, sequence), null));
                }
                for (int arm = 1; arm < names.size(); arm++) {
                    Contrast contrast = new Contrast(
                            NamedInterval.Kind.DIFFERENCE,
                            own.get(0),
                            own.get(arm),
                            new EndpointDifference(
                                    own.get(0).bounds(), own.get(arm).bounds()),
                            List.of(own.get(0), own.get(arm)),
                            design.nullMean());
                    monitors.follow(key(method, p, arm) + " verdict", contrast::exchange);
                    contrasts.add(contrast);
                    lines.add(new Line(p, contrast.named, null, contrast));
                }
            }
        }
        count = byArm.stream().mapToLong(sequences -> sequences.get(0).count()).sum();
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
        for (QuantileSequence sequence : byArm.get(arms == null ? 0 : arms.indexOf(row))) {
            sequence.observe(row.numbers[0]);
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
        int nameWidth = lines.stream()
                .mapToInt(line -> line.named.name().length())
                .max()
                .orElse(0);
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
            } else if (line.part != null && !isBounded(line.part.sequence, sideOf(line.part.arm))) {
                notes.note("at " + about + (arms == null ? "" : " for " + Words.quote(line.named.name()))
                        + " an end is infinite, since " + Words.count(line.part.sequence.count(), "row")
                        + " cannot bound it"
                        + (line.named.method().info().has(Feature.EXTERNAL)
                                ? ""
                                : "; that takes " + rowsNeeded(line.part)));
            }
        }
    }

    private static boolean isBounded(QuantileSequence sequence, Side side) {
        return (side == Side.UPPER || !Double.isInfinite(sequence.lower()))
                && (side == Side.LOWER || !Double.isInfinite(sequence.upper()));
    }

    /** The ranks do not depend on the values, so any stream shows it. */
    private String rowsNeeded(Part part) {
        try (QuantileSequence trial = part.settings.build()) {
            while (!isBounded(trial, sideOf(part.arm)) && trial.count() < LONGEST_TRIAL) {
                trial.observe(0);
            }
            return (trial.count() < LONGEST_TRIAL ? "about " : "more than ") + Words.count(trial.count(), "row");
        }
    }
}
