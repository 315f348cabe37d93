package org.csbench.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.Bounds;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitor;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.NamedInterval.Kind;
import org.csbench.internal.analysis.output.RowWriter;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Notes;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.select.Row;
import org.csbench.spi.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Intervals for several means, and for the difference and perhaps the lift of each from the first. The arms' intervals hold
 * together with probability 1 − δ; so do the differences, and so do the lifts.
 */
public abstract class Comparison extends Analysis {
    private static final int WIDEST_NAME = 60;

    final Metric metric;
    final Options design;
    private final List<String> names;
    private final IntFunction<Options> ofArm;

    /** For each arm, the monitors that its values go to. */
    private final List<List<Monitor>> monitors = new ArrayList<>();

    /** For each method in turn, an interval for each arm. */
    private final List<NamedInterval> arms = new ArrayList<>();

    private final List<Contrast> differences = new ArrayList<>();
    private final List<Contrast> lifts = new ArrayList<>();
    private @Nullable Double watched;
    private long count;

    /** Starts a bet on one arm's mean less the control's, at a fraction of its level. The part is its key in a state. */
    interface Bet {
        Bounds start(ChosenMethod method, int arm, String part, double level, @Nullable Double margin);
    }

    Comparison(Metric metric, List<String> names, IntFunction<Options> ofArm) {
        this.metric = metric;
        this.names = names;
        this.ofArm = ofArm;
        design = metric.design();
        names.forEach(name -> monitors.add(new ArrayList<>()));
        for (ChosenMethod method : metric.methods()) {
            for (int arm = 0; arm < names.size(); arm++) {
                arms.add(startMean(method, arm, "arm " + arm, ofArm.apply(arm)));
            }
        }
        metric.monitors().follow("rows", state -> count = state.whole("count", count));
    }

    private NamedInterval startMean(ChosenMethod method, int arm, String part, Options own) {
        Monitor monitor = metric.monitors().start(method, part, own);
        monitors.get(arm).add(monitor);
        return new NamedInterval(names.get(arm), metric.name(), method, monitor, design.range(), Kind.MEAN, List.of());
    }

    /** Gives a row to the arms and the bets. */
    abstract void feed(Row row);

    final void observeArm(int arm, Row row, int at) {
        for (Monitor monitor : monitors.get(arm)) {
            monitor.observe(row.numbers, at, row.trials);
        }
    }

    final Bounds arm(int arm) {
        return monitors.get(arm).get(0);
    }

    /** Sets each arm against the control, by direct bets or else by the ends of their own intervals. */
    final void contrast(@Nullable Bet bet) {
        for (int first = 0; first < arms.size(); first += names.size()) {
            NamedInterval control = arms.get(first);
            NamedInterval base = metric.relative() && bet != null ? startBase(control.method()) : control;
            for (int arm = 1; arm < names.size(); arm++) {
                addDifference(control, arms.get(first + arm), arm, bet);
                if (metric.relative()) {
                    addLift(base, arms.get(first + arm), arm, bet);
                }
            }
        }
    }

    private NamedInterval startBase(ChosenMethod method) {
        double level = (1 - Lift.SHARE_OF_DIFFERENCE) * names.size() / (names.size() - 1);
        return startMean(method, 0, "base", Metric.atLevel(ofArm.apply(0), level));
    }

    private void addDifference(NamedInterval control, NamedInterval treatment, int arm, @Nullable Bet bet) {
        ChosenMethod method = control.method();
        Double margin = metric.relative() && design.nullMean().orElse(0) != 0 ? null : margin();
        // A method that has no wealth has no e-value, but still gives a verdict.
        Bounds bounds = bet == null
                ? new EndpointDifference(control.bounds(), treatment.bounds(), false)
                : bet.start(method, arm, "difference", 1, method.info().has(Feature.WEALTH) ? margin : null);
        List<NamedInterval> premises = bet == null ? List.of(control, treatment) : List.of();
        Contrast difference = new Contrast(Kind.DIFFERENCE, control, treatment, bounds, premises, margin);
        metric.monitors().follow(method.name() + " verdict " + arm, difference::exchange);
        differences.add(difference);
    }

    private void addLift(NamedInterval base, NamedInterval treatment, int arm, @Nullable Bet bet) {
        Bounds above = bet == null
                ? treatment.bounds()
                : bet.start(base.method(), arm, "lift", Lift.SHARE_OF_DIFFERENCE, null);
        Bounds bounds = new Lift(above, bet != null, base.bounds());
        List<NamedInterval> premises = bet == null ? List.of(base, treatment) : List.of(base);
        Contrast lift = new Contrast(Kind.LIFT, base, treatment, bounds, premises, margin());
        metric.monitors().follow(base.method().name() + " lift verdict " + arm, lift::exchange);
        lifts.add(lift);
    }

    private @Nullable Double margin() {
        return design.nullMean().isPresent() ? design.nullMean().getAsDouble() : null;
    }

    /** Has the conclusion speak of the value that a stop rule watches. */
    public final void watch(@Nullable Double value) {
        watched = value;
    }

    private List<Contrast> deciding() {
        return metric.relative() ? lifts : differences;
    }

    private Stream<Contrast> contrasts() {
        return Stream.concat(differences.stream(), lifts.stream());
    }

    @Override
    public final List<NamedInterval> decisive() {
        return deciding().stream().map(contrast -> contrast.named).toList();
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
        differences.forEach(difference -> difference.judge(count));
        lifts.forEach(lift -> lift.judge(count));
    }

    @Override
    public final List<NamedInterval> intervals() {
        return Stream.concat(arms.stream(), contrasts().map(contrast -> contrast.named))
                .toList();
    }

    @Override
    public final void write(RowWriter writer) {
        int nameWidth =
                Math.min(WIDEST_NAME, RowWriter.widest(decisive().stream().map(NamedInterval::name)));
        arms.forEach(named -> write(writer, named, "", nameWidth));
        contrasts().forEach(contrast -> write(writer, contrast.named, isVoid() ? "void" : contrast.word(), nameWidth));
    }

    private void write(RowWriter writer, NamedInterval named, String verdict, int nameWidth) {
        Bounds bounds = named.bounds();
        boolean isVoided = isVoid() && named.kind() != Kind.MEAN;
        Interval shown = isVoided ? possible(design.range(), named.kind() == Kind.LIFT) : named.interval();
        writer.count("t", count).estimate("mean", bounds.mean(), shown);
        writer.text("kind", named.kind() == Kind.MEAN ? "arm" : named.kind().noun(), "difference".length());
        writer.text("name", named.name(), nameWidth).count("n", bounds.count());
        writer.text("verdict", verdict, "undecided".length());
        if (design.nullMean().isPresent()) {
            // Bonferroni's factor, so that a p-value is at most δ just when its verdict has been reached.
            double tests = (names.size() - 1.0) * metric.columns().size();
            double logPValue = Math.min(0, bounds.logPValue() + Math.log(tests));
            writer.evidence(isVoided ? Double.NaN : bounds.logEValue(), isVoided ? Double.NaN : logPValue);
        }
        if (!metric.name().isEmpty()) {
            writer.text("metric", metric.name(), RowWriter.widest(metric.columns().stream()));
        }
        named.endRow(writer, metric.methods());
    }

    /** The values that a lift or a difference can have. */
    public static Interval possible(Interval range, boolean ofLift) {
        return ofLift ? new Interval(-1, Double.POSITIVE_INFINITY) : new Interval(-range.width(), range.width());
    }

    @Override
    public void conclude(RowWriter writer, Notes notes) {
        for (Contrast contrast : deciding()) {
            String sentence =
                    isVoid() ? contrast.noVerdict("the rows contradict --allocation") : contrast.sentence(watched);
            String column = metric.name().isEmpty() ? "" : Words.shorten(metric.name()) + ": ";
            String method =
                    metric.methods().size() > 1 ? contrast.named.method().name() + ": " : "";
            writer.sentence(column + method + sentence, notes);
        }
    }
}
