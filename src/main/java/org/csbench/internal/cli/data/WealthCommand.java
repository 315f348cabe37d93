package org.csbench.internal.cli.data;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.List;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.Wealths;
import org.csbench.internal.analysis.picture.WealthPicture;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.spi.Feature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "wealth",
        description = "Give the natural logarithm of the wealth won by betting against some candidate means.",
        footer = {
            "",
            "Example:",
            "  csbench sample beta:1,3 --size 500 | csbench wealth - --method up --means 0.2,0.25,0.3"
        })
public final class WealthCommand extends AnalysisCommand {

    @Option(
            names = "--means",
            paramLabel = "M",
            split = ",",
            required = true,
            description = "The candidates, strictly inside the range.")
    private List<Double> means;

    public WealthCommand() {
        super(Estimand.MEAN);
    }

    @Override
    void adapt(CommandSpec spec) {
        remove(spec, "--null", "--stop-width", "--stop-excludes", "--state", "--allow-repeat");
    }

    @Override
    void analyse(AnalysisRun run) {
        Source source = run.inputs.onlySource();
        refuseIf(means.isEmpty(), "--means needs at least one number");
        for (double mean : means) {
            refuseIf(
                    !(mean > input.range.lower() && mean < input.range.upper()),
                    "--means must lie strictly between " + Numbers.typed(input.range.lower()) + " and "
                            + Numbers.typed(input.range.upper()) + ", but one is " + Numbers.typed(mean));
        }
        Options design = design(bets.population());
        List<ChosenMethod> methods = run.methods(design);
        for (ChosenMethod method : methods) {
            refuseIf(!method.info().has(Feature.WEALTH), method.name() + " has no wealth; leave --method out");
        }
        Wealths wealths = new Wealths(methods, means, design, run.monitors);
        Inputs.Feed feed = run.inputs.feed(source, List.of(input.column));
        run.watch(wealths, feed, StopRule.NEVER, () -> new WealthPicture(wealths, delta));
    }
}
