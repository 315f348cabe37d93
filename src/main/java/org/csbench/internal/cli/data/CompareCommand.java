package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.ArrayList;
import java.util.List;
import org.csbench.Interval;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.compare.Comparison;
import org.csbench.internal.analysis.compare.Metric;
import org.csbench.internal.analysis.compare.Metrics;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.spi.Feature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Compare the arms of an A/B test, or paired scores, with intervals that hold at all steps.",
        footer = {
            "",
            "Examples:",
            "  csbench compare test.csv --group variant --column converted --allocation equal --relative",
            "  csbench compare scores.csv --paired old,new --stop-excludes 0",
            "  csbench compare old.jsonl new.jsonl --column acc --id doc_id",
            "  csbench compare daily.csv --group variant --column conversions --count visitors"
        })
public final class CompareCommand extends AnalysisCommand {
    @Mixin
    ArmOptions arms = new ArmOptions();

    @Option(
            names = "--relative",
            description = "Add each lift, B / A - 1, as a fraction. --null and the stop rules are then given in it.")
    private boolean relative;

    CompareCommand() {
        super(Estimand.MEAN);
        input.purpose = ReadOptions.Purpose.COMPARISON;
    }

    @Override
    void analyse(AnalysisRun run) {
        StopRule stop = stops.rule(possible());
        ArmOptions.Shape shape = arms.shape(input, units);
        Options design = design(shape.isPaired() ? bets.population() : null);
        List<ChosenMethod> methods = run.methods(design);
        for (ChosenMethod method : methods) {
            refuseIf(
                    method.info().has(Feature.WHOLE_STREAM),
                    method.name()
                            + " takes a whole stream at once, and compare feeds its arms row by row; run interval on each arm, with --where");
        }
        ArmedRows.Plan data = new ArmedRows(this, arms, run, relative ? " with --relative" : "").plan(shape);
        List<String> columns = data.metrics();
        if (columns.size() > 1) {
            run.note("each of the " + columns.size()
                    + " metrics has an equal part of delta, so that they hold together");
        }
        Options each = design.withDelta(design.delta() / columns.size());
        List<Comparison> parts = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            Monitors own = columns.size() == 1 ? run.monitors : run.monitors.ofMetric(index);
            parts.add(data.comparison().apply(new Metric(columns, index, each, relative, methods, own)));
        }
        parts.forEach(part -> part.watch(stop.excluded()));
        run.watch(new Metrics(parts), data.feed(), stop);
    }

    /** The values that the deciding quantity can have. */
    private Interval possible() {
        double width = input.range.width();
        Double margin = stops.margin;
        refuseIf(
                Double.isInfinite(width),
                "a difference of values with no top has no bound; give --range a top, and --clip");
        refuseIf(
                relative && input.range.lower() < 0,
                "a lift is a ratio of means, so --relative needs a range that starts at 0 or above");
        refuseIf(
                margin != null && relative && margin <= -1,
                "with --relative, --null is a lift, so it must be above -1");
        refuseIf(
                margin != null && !relative && Math.abs(margin) >= width,
                "--null is a difference, so it must lie strictly within ±" + Numbers.typed(width));
        return relative ? new Interval(-1, Double.MAX_VALUE) : Comparison.possible(input.range, false);
    }
}
