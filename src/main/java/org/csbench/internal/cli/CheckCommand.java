package org.csbench.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.csbench.internal.check.Finding;
import org.csbench.internal.check.Soundness;
import org.csbench.internal.experiment.Registry;
import org.csbench.internal.io.TextTable;
import org.csbench.internal.plugin.ReportedTime;
import org.csbench.internal.report.leaderboard.GateCheck;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Test whether a method is sound, and exit 1 with the smallest stream that shows a fault.",
        footer = {"", "Example:", "  csbench check mine --python mine=my.py:my_cs"})
final class CheckCommand extends StudyCommand {

    @Parameters(paramLabel = "METHOD", description = "The method, with any arguments.")
    private String method;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            converter = Converters.Count.class,
            description = "The time that the leaderboard's gate may take (default: 60).")
    private long seconds = 60;

    @Mixin
    private MethodOptions options;

    @Override
    public Integer call() {
        PrintWriter out = out();
        MethodInfo info = options.methods().describe(method);
        boolean timesItself = info.has(Feature.WHOLE_STREAM) && info.has(Feature.EXTERNAL);
        LongSupplier clock = timesItself ? ReportedTime::nanos : System::nanoTime;
        boolean sound = Soundness.check(options.methods(), method, clock, finding -> print(finding, out));
        if (sound) {
            Finding gate = GateCheck.run(
                    new Registry(options.methods(), ""), method, (double) Math.min(seconds, Integer.MAX_VALUE));
            print(gate, out);
            sound = gate.outcome() != Finding.Outcome.FAIL;
        }
        out.println(options.methods().canonical(method) + (sound ? ": no fault found" : " is NOT sound"));
        return sound ? 0 : 1;
    }

    private static void print(Finding finding, PrintWriter out) {
        out.println(finding.outcome() + "  " + padded(finding.check()) + finding.detail());
        print(finding.twin().isEmpty() ? "smallest stream" : "one stream", finding.stream(), out);
        print("the other", finding.twin(), out);
    }

    private static void print(String title, List<Double> stream, PrintWriter out) {
        if (!stream.isEmpty()) {
            out.println("      " + padded(title)
                    + stream.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
    }

    private static String padded(String title) {
        return TextTable.pad(title + "  ", -20);
    }
}
