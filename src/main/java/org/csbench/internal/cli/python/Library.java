package org.csbench.internal.cli.python;

import static org.csbench.internal.core.text.Guards.require;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.internal.analysis.Analysis;
import org.csbench.internal.analysis.ChosenMethod;
import org.csbench.internal.analysis.Memory;
import org.csbench.internal.analysis.Monitors;
import org.csbench.internal.analysis.NamedInterval;
import org.csbench.internal.analysis.SingleStream;
import org.csbench.internal.analysis.problems.PolicyValues;
import org.csbench.internal.analysis.problems.Quantiles;
import org.csbench.internal.analysis.signs.Weighing;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.core.Setup;
import org.csbench.internal.core.estimands.MeanRows;
import org.csbench.internal.external.Caller.Message;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.internal.problems.laws.RowLaw;
import org.csbench.internal.reader.select.Row;

/** The calls that take arrays, give arrays, and keep nothing. */
final class Library {
    private Library() {}

    /**
     * The arrays are the columns of one stream of any problem. Gives the lower and then the upper endpoints of each target, by
     * the commands' own analyses and checks, with any remarks on them.
     */
    static Message intervals(Call call) {
        ChosenMethod method = call.method();
        double[] numbers = checked(call);
        int steps = call.arrays().get(0).length;
        try (Monitors monitors = new Monitors(Memory.NONE, false)) {
            Analysis analysis = analysis(call, List.of(method), monitors);
            List<NamedInterval> targets = analysis.intervals();
            double[][] ends = new double[2 * targets.size()][steps];
            Row row = new Row(call.arrays().size(), () -> "position " + analysis.count());

            monitors.wholeStreams().forEach(sequence -> sequence.foresee(numbers));
            for (int t = 0; t < steps; t++) {
                System.arraycopy(numbers, t * row.numbers.length, row.numbers, 0, row.numbers.length);
                analysis.observe(row);
                for (int i = 0; i < targets.size(); i++) {
                    Interval interval = targets.get(i).interval();
                    ends[2 * i][t] = interval.lower();
                    ends[2 * i + 1][t] = interval.upper();
                }
            }
            analysis.vouch(call.signs());
            return new Message(
                    targets.stream().flatMap(named -> named.remark().stream()).toList(), List.of(ends));
        }
    }

    /** The rows, side by side. A log's pass the same check as a file's, which may cut a weight to its limit. */
    private static double[] checked(Call call) {
        double[] numbers = Setup.rowsOf(call.arrays());
        if (!call.text("problem").equals("policy")) {
            return numbers;
        }
        Weighing weighing = new Weighing(call.options().maxWeight(), null, null);
        for (int at = 0; at < numbers.length; at += 2) {
            int position = at / 2;
            Row row = new Row(2, () -> "weights[" + position + "]");
            row.numbers[1] = numbers[at + 1];
            numbers[at + 1] = weighing.weight(row);
        }
        return numbers;
    }

    private static Analysis analysis(Call call, List<ChosenMethod> methods, Monitors monitors) {
        return switch (call.text("problem")) {
            case "quantile" -> new Quantiles(call.numbers("p"), null, methods, call.options(), null, monitors);
            case "policy" -> new PolicyValues(methods, call.options(), monitors, call.signs());
            default -> new SingleStream(methods, call.options(), monitors);
        };
    }

    /** The arrays are the values, the means and some rising steps. Gives the log wealths, in a row for each step. */
    static Message wealth(Call call) {
        double[] values = call.arrays().get(0);
        double[] means = call.arrays().get(1);
        DoubleStream.Builder wealths = DoubleStream.builder();
        try (MeanRows sequence = (MeanRows) call.method().setup(call.options()).start()) {
            for (double step : call.arrays().get(2)) {
                while (sequence.count() < step) {
                    sequence.observe(values[(int) sequence.count()]);
                }
                DoubleStream.of(means).map(sequence::logWealth).forEach(wealths);
            }
        }
        return new Message(List.of(), List.of(wealths.build().toArray()));
    }

    /** Gives the numbers in a row, and those of each row in turn. */
    static Message sample(Call call) {
        long size = call.whole("size");
        RowLaw distribution = Distributions.rows(
                call.text("distribution"),
                Path.of(""),
                Call.PLUGINS.generators().ofLength(size));
        long most = Math.min(distribution.length(), Integer.MAX_VALUE / Double.BYTES / distribution.width());
        require(size >= 0 && size <= most, "size must be from 0 to " + most + ", but is " + size);
        double[] values = DoubleStream.generate(distribution.stream(call.whole("seed")))
                .limit(size * distribution.width())
                .toArray();
        return new Message(List.of(Integer.toString(distribution.width())), List.of(values));
    }

    /** Each name, and then its summary. */
    static Message methods(Call call) {
        Catalogue catalogue = new Catalogue(Methods.standard(), call.text("problem"));
        List<String> words = catalogue.variants().stream()
                .flatMap(name -> Stream.of(name, catalogue.describe(name).summary()))
                .toList();
        return new Message(words, List.of());
    }
}
