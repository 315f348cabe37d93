package org.csbench.internal.cli.data;

import java.util.List;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.StopRule;
import org.csbench.internal.analysis.Wealths;
import org.csbench.internal.analysis.picture.WealthPicture;
import org.csbench.internal.core.Estimand;
import org.csbench.internal.core.Options;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.reader.Source;
import org.csbench.internal.reader.cells.Columns;
import org.csbench.spi.Feature;
import picocli.CommandLine.Command;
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
    void analyse(AnalysisRun run) {
        Source source = run.inputs.onlySource();
        if (means.isEmpty()) {
            throw new BadInputException("--means needs at least one number");
        }
        for (double mean : means) {
            if (!(mean > input.range.lower() && mean < input.range.upper())) {
                throw new BadInputException("--means must lie strictly between " + Numbers.typed(input.range.lower())
                        + " and " + Numbers.typed(input.range.upper()) + ", but one is " + Numbers.typed(mean));
            }
        }
        Options design = design(bets.population(), null);
        List<ChosenMethod> methods = run.methods(design);
        for (ChosenMethod method : methods) {
            if (!method.info().has(Feature.WEALTH)) {
                throw new BadInputException(method.name() + " has no wealth; leave --method out");
            }
        }
        Wealths wealths = new Wealths(methods, means, design, run.monitors);
        Columns columns = run.inputs.columns(source, List.of(input.column), null);
        run.watch(
                wealths,
                run.inputs.read(source, columns),
                columns,
                StopRule.NEVER,
                () -> new WealthPicture(wealths, delta));
    }
}
