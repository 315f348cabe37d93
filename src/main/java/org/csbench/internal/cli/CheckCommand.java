package org.csbench.internal.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.csbench.internal.check.Finding;
import org.csbench.internal.check.Soundness;
import org.csbench.internal.io.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Test whether a method is sound, and exit 1 with the smallest stream that shows a fault.",
        footer = {"", "Example:", "  csbench check my-method --plugin my.jar"})
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "METHOD", description = "The method, with any arguments.")
    private String method;

    @Mixin
    private MethodOptions options;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        boolean sound = Soundness.check(options.methods(), method, finding -> print(finding, out));
        out.println(options.methods().canonical(method) + (sound ? ": no fault found" : " is NOT sound"));
        return sound ? 0 : 1;
    }

    private static void print(Finding finding, PrintWriter out) {
        out.println(finding.outcome() + "  " + TextTable.pad(finding.check(), -20) + finding.detail());
        if (finding.outcome() == Finding.Outcome.FAIL) {
            String stream = finding.stream().stream().map(String::valueOf).collect(Collectors.joining(" "));
            out.println("      smallest stream     " + (stream.isEmpty() ? "(no observations)" : stream));
        }
    }
}
