package org.csbench.internal.cli.study;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import org.csbench.internal.cli.common.Converters;
import org.csbench.internal.cli.common.MethodOptions;
import org.csbench.internal.cli.common.Terminal;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.internal.problems.laws.RowLaw;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "sample",
        description = "Print a seeded stream, one value on each line, or one row with commas between its numbers.",
        footer = {
            "",
            "Distributions:",
            "  bernoulli:P  beta:A,B  constant:C  atoms:V=W,V=W...  pareto:ALPHA,CAP  lognormal:SIGMA,CAP",
            "  mixture:W*D+W*D...  zero-inflated:P,D  dependent:M  drift:FROM,TO,STEPS",
            "  change:FROM,TO,STEP,D  wave:FROM,TO,PERIOD,D  walk:FROM,SIZE,D",
            "  resample:FILE,COLUMN,LO,HI  shuffle:FILE,COLUMN,LO,HI  two-arms:DIFFERENCE,D  reseed:K,D",
            "Logs of a policy, as rows of a reward and a weight:",
            "  bandit:LOGGED,TARGET,D+LOGGED,TARGET,D...  heavy-weights:ALPHA,D+D",
            "Rows for a vector's mean:",
            "  categorical:P1,P2...  dirichlet:A1,A2...  correlated:RHO,SPREAD,M1,M2...",
            "",
            "Example:",
            "  csbench sample beta:1,3 --size 5 --seed 1"
        })
public final class SampleCommand implements Callable<Integer> {
    private static final int BLOCK = 1 << 15;

    @Parameters(paramLabel = "DISTRIBUTION", description = "One of those below, or your own from --python.")
    private String name;

    @Option(
            names = "--size",
            paramLabel = "N",
            required = true,
            converter = Converters.Whole.class,
            description = "How many values.")
    private long size;

    @Option(
            names = "--seed",
            paramLabel = "SEED",
            converter = Converters.Whole.class,
            description = "Chooses the stream (default 0).")
    private long seed;

    @Mixin
    private MethodOptions options;

    @ParentCommand
    private Terminal terminal;

    @Override
    public Integer call() throws IOException {
        RowLaw distribution = Distributions.rows(
                name, Path.of(""), options.plugins().generators().ofLength(size));
        long most = distribution.length();
        refuseIf(size > most, distribution.name() + " has only " + most + " values, but --size is " + size);
        DoubleSupplier stream = distribution.stream(seed);
        StringBuilder block = new StringBuilder();
        for (long left = size; left > 0; left--) {
            for (int column = distribution.width(); column > 0; column--) {
                block.append(Numbers.exact(stream.getAsDouble())).append(column == 1 ? '\n' : ',');
            }
            if (block.length() > BLOCK || left == 1) {
                terminal.standardOutput().write(block.toString().getBytes(StandardCharsets.ISO_8859_1));
                block.setLength(0);
            }
        }
        return 0;
    }
}
