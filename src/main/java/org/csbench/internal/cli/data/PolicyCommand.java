package org.csbench.internal.cli.data;

import java.util.Objects;
import java.util.stream.Stream;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.StreamDesign;
import org.csbench.internal.analysis.picture.IntervalPicture;
import org.csbench.internal.analysis.problems.PolicyValues;
import org.csbench.internal.analysis.problems.WeightedRows;
import org.csbench.internal.analysis.units.Units;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
import org.csbench.internal.reader.select.Observations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "policy",
        description =
                "Give an interval for what a new policy would earn, from the log of another, that holds at all steps.",
        footer = {
            "",
            "Examples:",
            "  csbench policy log.csv --column reward --target new_p --logged old_p --max-weight 10",
            "  csbench policy log.csv --column revenue --range 0,200 --weight w --stop-excludes 35"
        })
public final class PolicyCommand extends DecidingCommand {
    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            description = "Each row's weight: the target probability over the logged one.")
    private @Nullable String weight;

    @Option(
            names = "--target",
            paramLabel = "COLUMN",
            description = "The probability of the logged action under the new policy.")
    private @Nullable String target;

    @Option(
            names = "--logged",
            paramLabel = "COLUMN",
            description = "Its probability under the policy that made the log.")
    private @Nullable String logged;

    @Option(
            names = "--max-weight",
            paramLabel = "M",
            description =
                    "The greatest weight that the two policies allow, known before the data. It narrows the interval.")
    private @Nullable Double maxWeight;

    PolicyCommand() {
        super("policy", "policy-ladder");
        input.purpose = ReadOptions.Purpose.POLICY;
    }

    @Override
    void adapt(CommandSpec spec) {
        super.adapt(spec);
        remove(spec, "--population", "--count", "--cumulative");
        describe(spec, "--column", "The column of the rewards, by name or by position from 1.");
        describe(spec, "--range", "The least and greatest reward possible, known before the data (default 0,1).");
    }

    @Override
    int valueColumns() {
        return 1;
    }

    @Override
    void analyse(AnalysisRun run) {
        if (input.column.isEmpty()
                || (weight == null ? target == null || logged == null : target != null || logged != null)) {
            throw new BadInputException(
                    "policy needs --column REWARD, and either --weight COLUMN or --target COLUMN --logged COLUMN");
        }
        if (units.fold != null && units.fold != Units.Fold.FIRST) {
            throw new BadInputException("each row has its own weight, so only --per-id first can fold a log's rows");
        }
        if (Double.isInfinite(input.range.width())) {
            throw new BadInputException("the rewards need a top; give --range one, and --clip");
        }
        double greatest = maxWeight == null ? Double.POSITIVE_INFINITY : maxWeight;
        Source source = run.inputs.onlySource();
        StopRule stop = stopRule(input.range);
        StreamDesign design = design(null, null);
        PolicyValues analysis = new PolicyValues(run.methods(design), design, greatest, run.monitors);
        Columns columns = run.inputs.columns(
                source,
                Stream.of(input.column, weight, target, logged)
                        .filter(Objects::nonNull)
                        .toList(),
                null);
        Observations rows = new WeightedRows(run.inputs.open(source, columns, false), greatest);
        run.watch(
                analysis,
                run.inputs.units(source.name(), rows, columns, false, false),
                columns,
                stop,
                () -> new IntervalPicture(analysis.intervals(), input.column, stop.excluded()));
    }
}
