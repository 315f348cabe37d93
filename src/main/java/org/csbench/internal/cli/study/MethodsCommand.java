package org.csbench.internal.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.external.Generators;
import org.csbench.internal.io.TextTable;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "methods",
        description = {
            "List the methods, with the cost of a step, the memory and the resolution of each.",
            "A cost is declared, not measured, and is the mean over a million steps."
        },
        footer = {"", "Example:", "  csbench methods --plugin my.jar"})
public final class MethodsCommand extends StudyCommand {
    private static final long LONG_STREAM = 1_000_000;
    private static final Map<Feature, String> FLAGS = new TreeMap<>(Map.ofEntries(
            Map.entry(Feature.WEALTH, "null"),
            Map.entry(Feature.ONE_SIDED, "side"),
            Map.entry(Feature.POPULATION, "population"),
            Map.entry(Feature.STATE, "state"),
            Map.entry(Feature.PLAN, "plan"),
            Map.entry(Feature.NEEDS_PLAN, "plan (needed)"),
            Map.entry(Feature.NEEDS_MAX_WEIGHT, "max-weight (needed)")));

    @Option(names = "--problem", paramLabel = "NAME", description = "List the methods of this problem (default: mean).")
    private @Nullable String problemName;

    @Mixin
    private MethodOptions options;

    @Override
    public Integer call() {
        List<Problem> problems = Problem.all(options.methods(), Generators.NONE);
        String family = problemName == null ? Estimand.MEAN : problemName.split(":", 2)[0];
        Problem problem = new Node.Scalar("--problem", 0, family).choice("problem", problems, Problem::family);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("method", "label", "cost of a step", "memory", "resolution", "takes", "what it is"));
        for (String name : problem.methods()) {
            MethodInfo info = problem.describe(name);
            String memory =
                    info.has(Feature.HISTORY) ? "O(t)" : problem.testbed().memory();
            String flags =
                    FLAGS.keySet().stream().filter(info::has).map(FLAGS::get).collect(Collectors.joining(","));
            rows.add(List.of(name, info.label(), cost(info.cost()), memory, info.resolution(), flags, info.summary()));
        }
        out().print(TextTable.of(rows, rows.get(0).size()));
        if (problemName == null) {
            for (Problem other : problems.subList(1, problems.size())) {
                err().println("note: --problem " + other.family() + " lists " + String.join(", ", other.methods()));
            }
        }
        return 0;
    }

    private static String cost(Cost cost) {
        return cost.grows()
                ? String.format(Locale.ROOT, "O(t), %.3g t ns", cost.nanosPerPastStep())
                : String.format(Locale.ROOT, "O(1), %.0f ns", 1e9 * cost.seconds(LONG_STREAM) / LONG_STREAM);
    }
}
