package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.problems.PolicyValues;
import org.csbench.internal.analysis.signs.Weighing;
import org.csbench.internal.analysis.units.Units;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.internal.reader.cells.ReadOptions;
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
public final class PolicyCommand extends AnalysisCommand {
    @Option(
            names = "--weight",
            paramLabel = "COLUMN",
            description = "Each row's weight: the target probability over the logged one.")
    private @Nullable String weight;

    @Option(
            names = "--target",
            paramLabel = "COLUMN",
            description =
                    "The probability of the logged action under the new policy, or a constant such as 1.0 or 1/3.")
    private @Nullable String target;

    @Option(
            names = "--logged",
            paramLabel = "COLUMN",
            description = "Its probability under the policy that made the log, or a constant.")
    private @Nullable String logged;

    @Option(
            names = "--max-weight",
            paramLabel = "M",
            description =
                    "The greatest weight that the two policies allow, known before the data. It narrows the interval.")
    private @Nullable Double maxWeight;

    PolicyCommand() {
        super("policy");
        input.purpose = ReadOptions.Purpose.POLICY;
    }

    @Override
    void adapt(CommandSpec spec) {

        remove(spec, "--null", "--population", "--count", "--cumulative");
        describe(spec, "--column", "The column of the rewards, by name or by position from 1.");
        describe(spec, "--range", "The least and greatest reward possible, known before the data (default 0,1).");
    }

    @Override
    int valueColumns() {
        return 1;
    }

    /** Whether unsound weights are refused depends on the method's own interval. */
    @Override
    String cheapest(String usual) {
        return methodNames.get(0);
    }

    @Override
    Map<String, String> source(Columns columns) {
        Map<String, String> source = super.source(columns);
        source.put("weights", Words.fold(weight == null ? target + " over " + logged : weight));
        return source;
    }

    /** The probability that an option states outright, or null if it names a column, as a whole number does by its position. */
    private static @Nullable Double constant(String option, @Nullable String word) {
        refuseIf(
                "1".equals(word),
                option
                        + " 1 could be the first column or a probability; write 1.0 for the probability, and the column's name or 01 for the column");
        if (word == null || !word.matches("\\d*\\.\\d+([eE]-\\d+)?|\\d+[eE]-\\d+|\\d+/\\d+")) {
            return null;
        }
        String[] parts = (word + "/1").split("/", -1);
        double probability = Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
        refuseIf(!(probability > 0 && probability <= 1), option + " " + word + " is not a probability above 0");
        return probability;
    }

    @Override
    void analyse(AnalysisRun run) {
        refuseIf(
                input.column.isEmpty()
                        || (weight == null ? target == null || logged == null : target != null || logged != null),
                "policy needs --column REWARD, and either --weight COLUMN or --target COLUMN --logged COLUMN");
        refuseIf(
                units.fold != null && units.fold != Units.Fold.FIRST,
                "each row has its own weight, so only --per-id first can fold a log's rows");
        refuseIf(Double.isInfinite(input.range.width()), "the rewards need a top; give --range one, and --clip");
        double greatest = maxWeight == null ? Double.POSITIVE_INFINITY : maxWeight;
        Source source = run.inputs.onlySource();
        StopRule stop = stops.rule(input.range);
        Options design = design(null).withMaxWeight(greatest);
        PolicyValues analysis = new PolicyValues(run.methods(design), design, run.monitors, run);
        Weighing weighing = new Weighing(greatest, constant("--target", target), constant("--logged", logged));
        refuseIf(
                weighing.target() != null && weighing.logged() != null,
                "if both probabilities are constant, every row has one weight; a sound log then has the weight 1, and interval gives its mean");
        String wanted = weighing.target() == null ? target : null;
        String taken = weighing.logged() == null ? logged : null;
        List<String> numbers = Stream.of(input.column, weight, wanted, taken)
                .filter(Objects::nonNull)
                .toList();
        run.watch(analysis, run.inputs.feed(source, numbers, weighing::of), stop);
    }
}
