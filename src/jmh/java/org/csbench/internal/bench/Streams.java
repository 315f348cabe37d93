package org.csbench.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.Methods;
import org.csbench.SequenceBuilder;
import org.csbench.internal.problems.laws.Distributions;
import org.csbench.spi.Feature;

/** Streams drawn beforehand, and a sequence on each. */
final class Streams {
    /** The name under which a loop of one {@code Math.log} for each observation is measured. */
    static final String FLOOR = "floor";

    private final double[][] data;
    private final List<ConfidenceSequence> sequences = new ArrayList<>();

    Streams(String distribution, int count, int length) {
        data = IntStream.range(0, count)
                .mapToObj(seed -> DoubleStream.generate(Distributions.parse(distribution, Path.of("")).stream(seed))
                        .limit(length)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Starts new sequences, with no population if it is 0. A method that needs a plan is told the streams' length. */
    void restart(String method, int population) {
        sequences.forEach(ConfidenceSequence::close);
        sequences.clear();
        for (int i = 0; i < data.length && !method.equals(FLOOR); i++) {
            SequenceBuilder builder = ConfidenceSequence.builder(method).seed(~i);
            if (Methods.standard().describe(method).has(Feature.NEEDS_PLAN)) {
                builder = builder.plan(data[i].length);
            }
            sequences.add((population == 0 ? builder : builder.population(population)).build());
        }
    }

    /** Takes every stream through these steps, reading the interval at each. */
    double advance(int from, int to) {
        double total = 0;
        for (int i = 0; i < data.length; i++) {
            total += sequences.isEmpty() ? floor(data[i], from, to) : run(sequences.get(i), data[i], from, to);
        }
        return total;
    }

    /** Takes every stream from its start to a step, and reads only that. */
    double advanceUnread(int to) {
        for (int i = 0; i < data.length; i++) {
            ConfidenceSequence sequence = sequences.get(i);
            for (int t = 0; t < to - 1; t++) {
                sequence.observe(data[i][t]);
            }
        }
        return advance(to - 1, to);
    }

    private static double run(ConfidenceSequence sequence, double[] stream, int from, int to) {
        double total = 0;
        for (int t = from; t < to; t++) {
            sequence.observe(stream[t]);
            total += sequence.upper() - sequence.lower();
        }
        return total;
    }

    private static double floor(double[] stream, int from, int to) {
        double total = 0;
        for (int t = from; t < to; t++) {
            total += Math.log(stream[t]);
        }
        return total;
    }
}
