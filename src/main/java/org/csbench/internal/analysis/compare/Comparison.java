package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.reader.select.Row;
import org.csbench.internal.text.Notes;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Intervals for several means, and for the difference of each from the first. The arms' intervals hold together with
 * probability 1 − δ, and so do the differences.
 */
public abstract class Comparison extends Analysis {
    private static final int WIDEST_NAME = 60;

    /** For each method, an estimate for each arm. */
    final List<List<Monitor>> arms = new ArrayList<>();

    final List<ChosenMethod> methods;
    final StreamDesign design;
    final Monitors monitors;
    private final List<String> names;
    private final List<NamedInterval> armIntervals = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();
    private final int nameWidth;
    private @Nullable Double watched;
    private long count;

    /** The design is that of the differences, and each arm has its own. */
    Comparison(
            List<ChosenMethod> methods,
            List<String> names,
            StreamDesign design,
            Monitors monitors,
            IntFunction<StreamDesign> ofArm) {
        this.methods = methods;
        this.names = names;
        this.design = design;
        this.monitors = monitors;
        for (ChosenMethod method : methods) {
            List<Monitor> own = IntStream.range(0, names.size())
                    .mapToObj(arm -> monitors.start(method, "arm " + arm, ofArm.apply(arm)))
                    .toList();
            arms.add(own);
            for (int arm = 0; arm < names.size(); arm++) {
                armIntervals.add(NamedInterval.ofMean(names.get(arm), method, own.get(arm), design.range()));
            }
        }
        monitors.memory().follow("rows", state -> count = state.whole("count", count));
        int longest = names.stream().skip(1).mapToInt(String::length).max().orElse(0);
        nameWidth =
                Math.min(WIDEST_NAME, longest + " - ".length() + names.get(0).length());
    }

    /** Gives a row to the arms and the differences. */
    abstract void feed(Row row);

    /** Adds the bounds that each method puts on each arm's mean less the first arm's, given the indexes of both. */
    final void addDifferences(BiFunction<Integer, Integer, Bounds> start) {
        for (int index = 0; index < armIntervals.size(); index++) {
            int arm = index % names.size();
            if (arm > 0) {
                NamedInterval treatment = armIntervals.get(index);
                Bounds bounds = start.apply(index / names.size(), arm);
                double margin = Objects.requireNonNullElse(design.nullMean(), 0.0);
                Difference difference = new Difference(armIntervals.get(index - arm), treatment, bounds, margin);
                monitors.memory().follow(treatment.method().name() + " verdict " + arm, difference::exchange);
                differences.add(difference);
            }
        }
    }

    /** The margin for a method's own e-value. One that has no wealth still gives a verdict. */
    final @Nullable Double testedBy(ChosenMethod method) {
        return method.info().has(Feature.WEALTH) ? design.nullMean() : null;
    }

    /** Has the conclusion speak of the value that a stop rule watches. */
    public final void watch(@Nullable Double value) {
        watched = value;
    }

    @Override
    public final List<NamedInterval> decisive() {
        return differences.stream().map(difference -> difference.named).toList();
    }

    @Override
    public final long count() {
        return count;
    }

    @Override
    public final void observe(Row row) {
        requireRoom(row, count, design.population());
        feed(row);
        count += row.trials;
        for (Difference difference : differences) {
            difference.judge(count);
        }
    }

    @Override
    public final List<NamedInterval> intervals() {
        return Stream.concat(armIntervals.stream(), decisive().stream()).toList();
    }

    @Override
    public final void write(RowWriter writer) {
        armIntervals.forEach(named -> write(writer, named, ""));
        differences.forEach(difference -> write(writer, difference.named, isVoid() ? "void" : difference.word()));
    }

    private void write(RowWriter writer, NamedInterval named, String verdict) {
        Bounds bounds = named.bounds();
        writer.count("t", count)
                .estimate(bounds.mean(), named.interval())
                .text("kind", named.isDifference() ? "difference" : "arm", "difference".length())
                .text("name", named.name(), nameWidth)
                .count("n", bounds.count())
                .text("verdict", verdict, "undecided".length());
        if (design.nullMean() != null) {
            writer.evidence(isVoid() ? Double.NaN : bounds.logEValue(), isVoid() ? Double.NaN : bounds.logPValue());
        }
        named.endRow(writer, methods);
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        for (Difference difference : differences) {
            String sentence =
                    isVoid() ? difference.noVerdict("the rows contradict --allocation") : difference.sentence(watched);
            writer.sentence((methods.size() > 1 ? difference.named.method().name() + ": " : "") + sentence, notes);
        }
    }
}
