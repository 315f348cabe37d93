package org.csbench.internal.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.csbench.internal.report.claims.ClaimsPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code csbench reproduce}. */
@Command(
        name = "reproduce",
        description = "Redraw the paper's figures and the new ones, and check the paper's claims against them.",
        footer = {"", "Example:", "  csbench reproduce --out results"})
final class ReproduceCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (!options.runBundled(ClaimsPage.EXPERIMENTS, options.out, err)) {
            return 1;
        }
        err.println("wrote " + ClaimsPage.write(options.out));
        return 0;
    }
}
