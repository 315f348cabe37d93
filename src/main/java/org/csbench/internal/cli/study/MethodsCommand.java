package org.csbench.internal.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.io.TextTable;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "methods",
        description = {
            "List the methods, with the cost of a step, the memory and the resolution of each.",
            "A cost is declared, not measured, and is the mean over a million steps."
        },
        footer = {"", "Example:", "  csbench methods --plugin my.jar"})
public final class MethodsCommand implements Callable<Integer> {
    private static final long LONG_STREAM = 1_000_000;
    private static final Map<Feature, String> FLAGS = new TreeMap<>(Map.of(
            Feature.WEALTH,
            "null",
            Feature.ONE_SIDED,
            "side",
            Feature.POPULATION,
            "population",
            Feature.STATE,
            "state",
            Feature.PLAN,
            "plan",
            Feature.NEEDS_PLAN,
            "plan (needed)",
            Feature.NEEDS_MAX_WEIGHT,
            "max-weight (needed)"));

    @Spec
    private CommandSpec spec;

    @Option(names = "--problem", paramLabel = "NAME", description = "List the methods of this problem (default: mean).")
    private @Nullable String problemName;

    @Mixin
    private MethodOptions options;

    @Override
    public Integer call() {
        Registry registry = new Registry(options.methods(), "");
        Problem problem = problemName == null
                ? registry.problems().get(0)
                : new Node.Scalar("--problem", 0, problemName.split(":", 2)[0])
                        .choice("problem", registry.problems(), Problem::family);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("method", "label", "cost of a step", "memory", "resolution", "takes", "what it is"));
        for (String name : problem.methods()) {
            MethodInfo info = problem.describe(name);
            rows.add(List.of(
                    name,
                    info.label(),
                    cost(info.cost()),
                    info.has(Feature.HISTORY) ? "O(t)" : problem.testbed().memory(),
                    info.resolution(),
                    FLAGS.keySet().stream().filter(info::has).map(FLAGS::get).collect(Collectors.joining(",")),
                    info.summary()));
        }
        spec.commandLine().getOut().print(TextTable.of(rows, rows.get(0).size()));
        if (problemName == null) {
            registry.problems().stream().skip(1).forEach(other -> spec.commandLine()
                    .getErr()
                    .println("note: --problem " + other.family() + " lists " + String.join(", ", other.methods())));
        }
        return 0;
    }

    private static String cost(Cost cost) {
        return cost.grows()
                ? String.format(Locale.ROOT, "O(t), %.3g t ns", cost.nanosPerPastStep())
                : String.format(Locale.ROOT, "O(1), %.0f ns", 1e9 * cost.seconds(LONG_STREAM) / LONG_STREAM);
    }
}
