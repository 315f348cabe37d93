package org.csbench.internal.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.SequenceBuilder;
import org.csbench.Side;
import org.csbench.internal.plugin.Doubles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the Python package runs: doubles on standard input, and their lower and then upper endpoints into a file. */
@Command
public final class ArrayCall {
    @Option(names = "--out", required = true)
    private File out;

    @Option(names = "--size", required = true)
    private int size;

    @Option(names = "--method", required = true)
    private String method;

    @Option(names = "--delta", required = true)
    private double delta;

    @Option(names = "--low", required = true)
    private double low;

    @Option(names = "--high", required = true)
    private double high;

    @Option(names = "--side", required = true)
    private Side side;

    @Option(names = "--population")
    private @Nullable Long population;

    @Option(names = "--plan")
    private @Nullable Long plan;

    @Option(names = "--seed")
    private @Nullable Long seed;

    public static void main(String[] args) {
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        try {
            ArrayCall call = new ArrayCall();
            new CommandLine(call)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .parseArgs(args);
            call.call();
        } catch (CommandLine.ParameterException misuse) {
            System.exit(Failures.report(
                    new IllegalArgumentException(
                            String.valueOf(misuse.getMessage()).replace("option '--", "'"), misuse),
                    err));
        } catch (IOException | RuntimeException | VirtualMachineError failure) {
            System.exit(Failures.report(failure, err));
        }
    }

    private void call() throws IOException {
        SequenceBuilder builder =
                ConfidenceSequence.builder(method).delta(delta).side(side).range(low, high);
        builder = population == null ? builder : builder.population(population);
        builder = plan == null ? builder : builder.plan(plan);
        builder = seed == null ? builder : builder.seed(seed);
        double[] values = new double[size];
        Doubles.read(System.in, values);
        for (int i = 0; i < size; i++) {
            if (!(values[i] >= low && values[i] <= high)) {
                throw new IllegalArgumentException(
                        "x[" + i + "]: " + values[i] + " is outside the range " + low + " to " + high);
            }
        }
        List<Interval> intervals = builder.intervals(values);
        try (OutputStream file = new FileOutputStream(out)) {
            Doubles.write(file, intervals.stream().mapToDouble(Interval::lower).toArray());
            Doubles.write(file, intervals.stream().mapToDouble(Interval::upper).toArray());
        }
    }
}
