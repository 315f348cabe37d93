package org.csbench.internal.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.harness.check.Finding;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.leaderboard.GateCheck;
import org.csbench.internal.io.TextTable;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Test whether a method is sound, and exit 1 with the smallest stream or the experiment that shows a fault.",
        footer = {"", "Example:", "  csbench check mine --python mine=my.py:my_cs"})
public final class CheckCommand extends StudyCommand {
    @Parameters(paramLabel = "METHOD", description = "The method, with any arguments.")
    private String method;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            converter = Converters.Count.class,
            description = "The processor time that the leaderboard's gate may take (default: 60).")
    private long seconds = 60;

    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description =
                    "The method's problem, such as policy or quantile:0.9 (default: the first that has the name).")
    private @Nullable String problemName;

    @Mixin
    private MethodOptions options;

    @Override
    public Integer call() {
        Registry registry = new Registry(options.methods(), "");
        Problem problem = problemName == null
                ? registry.problemOf(List.of(method))
                : registry.problem(new Node.Scalar("--problem", 0, problemName));
        String name = problem.canonical(method);
        List<Finding> findings = new ArrayList<>();
        Consumer<Finding> report = finding -> {
            findings.add(finding);
            out().println(finding.outcome() + "  " + padded(finding.check()) + finding.detail());
            print(finding.twin().isEmpty() ? "smallest stream" : "one stream", finding.stream());
            print("the other", finding.twin());
        };
        Stream<Finding> faults = Soundness.check(problem, name, report).stream().filter(Finding::isFault);
        // After a fault of coverage the gate still runs, to find a law that shows it.
        if (faults.allMatch(fault -> fault.check().contains("coverage"))) {
            GateCheck.run(registry, problem, name, (double) seconds, report);
        }
        if (findings.stream().anyMatch(Finding::isFault)) {
            out().println(name + " is NOT sound");
            return 1;
        }
        String weak = ": inconclusive; nothing failed, but too little was run to tell. See the warnings, and --seconds";
        out().println(name + (findings.stream().anyMatch(Finding::isWeak) ? weak : ": no fault found"));
        return 0;
    }

    private void print(String title, List<Double> stream) {
        if (!stream.isEmpty()) {
            out().println("      " + padded(title) + StringUtils.join(stream, ' '));
        }
    }

    private static String padded(String title) {
        return TextTable.pad(title + "  ", -20);
    }
}
