package org.csbench.internal.cli;

import org.csbench.internal.report.claims.ClaimsPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "reproduce",
        description = "Redraw the paper's figures and the new ones, and check the paper's claims against them.",
        footer = {"", "Example:", "  csbench reproduce --out results"})
final class ReproduceCommand extends StudyCommand {

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() {
        if (!options.runBundled(ClaimsPage.EXPERIMENTS, options.out, err())) {
            return 1;
        }
        err().println("wrote " + ClaimsPage.write(options.out));
        return 0;
    }
}
