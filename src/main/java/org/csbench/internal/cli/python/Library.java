package org.csbench.internal.cli.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Interval;
import org.csbench.Methods;
import org.csbench.PolicySequence;
import org.csbench.QuantileSequence;
import org.csbench.SequenceBuilder;
import org.csbench.internal.core.Catalogue;
import org.csbench.internal.external.Caller.Message;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.internal.problems.laws.RowLaw;

/** The calls that take arrays, give arrays, and keep nothing. */
final class Library {
    private Library() {}

    /** The lower and then the upper endpoints of each stream. The call is named for its problem. */
    static Message intervals(Call call) {
        List<List<Interval>> paths =
                switch (call.name()) {
                    case "quantile" ->
                        call.arrays().stream().map(quantile(call)::intervals).toList();
                    case "policy" ->
                        List.of(policy(call)
                                .intervals(call.arrays().get(0), call.arrays().get(1)));
                    default ->
                        call.arrays().stream().map(call.builder()::intervals).toList();
                };
        List<double[]> ends = new ArrayList<>();
        for (List<Interval> path : paths) {
            double[] lower = new double[path.size()];
            double[] upper = new double[path.size()];
            for (int i = 0; i < lower.length; i++) {
                Interval interval = path.get(i);
                lower[i] = interval.lower();
                upper[i] = interval.upper();
            }
            ends.addAll(List.of(lower, upper));
        }
        return new Message(List.of(), ends);
    }

    private static QuantileSequence.Builder quantile(Call call) {
        QuantileSequence.Builder builder = QuantileSequence.builder(
                        Call.PLUGINS.load(), call.text("method"), call.number("p"))
                .delta(call.number("delta"))
                .side(call.side());
        return call.with(builder, "seed", QuantileSequence.Builder::seed);
    }

    private static PolicySequence.Builder policy(Call call) {
        PolicySequence.Builder builder = PolicySequence.builder(Call.PLUGINS.load(), call.text("method"))
                .delta(call.number("delta"))
                .side(call.side())
                .range(call.number("low"), call.number("high"))
                .maxWeight(call.number("max_weight"));
        return call.with(builder, "seed", PolicySequence.Builder::seed);
    }

    /** The arrays are the values, the means and some rising steps. Gives the log wealths, in a row for each step. */
    static Message wealth(Call call) {
        double[] values = call.arrays().get(0);
        double[] means = call.arrays().get(1);
        DoubleStream.Builder wealths = DoubleStream.builder();
        SequenceBuilder builder = call.builder();
        try (ConfidenceSequence sequence = builder.build()) {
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
        if (size < 0 || size > most) {
            throw new IllegalArgumentException("size must be from 0 to " + most + ", but is " + size);
        }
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
