package org.csbench.internal.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csbench.ConfidenceSequence;
import org.csbench.internal.distributions.Distributions;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times a stretch of steps on Beta(1,3) streams drawn beforehand, reading the interval at every step.
 *
 * <p>Each invocation gets new sequences, brought to the start of the stretch off the clock. So every invocation times
 * the very same steps, and t cannot drift.
 */
@State(Scope.Thread)
public class StepBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Param("fast-up")
    public String method;

    @Param("0")
    public int from;

    @Param("10000")
    public int to;

    @Param("1")
    public int streams;

    private double[][] data = new double[0][];
    private final List<ConfidenceSequence> sequences = new ArrayList<>();

    /** JMH's own allocation profiler would count the set-up too. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Allocation {
        public long bytes;
        public long steps;
    }

    @Setup(Level.Trial)
    public void draw() {
        data = IntStream.range(0, streams)
                .mapToObj(seed -> DoubleStream.generate(Distributions.parse("beta:1,3", Path.of("")).stream(seed))
                        .limit(to)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Setup(Level.Invocation)
    public void advance() {
        sequences.forEach(ConfidenceSequence::close);
        sequences.clear();
        for (int i = 0; i < streams && !method.equals(Stretch.FLOOR); i++) {
            sequences.add(ConfidenceSequence.of(method, 0.05));
            run(sequences.get(i), data[i], 0, from);
        }
    }

    @Benchmark
    public double steps(Allocation allocation) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        double total = 0;
        for (int i = 0; i < streams; i++) {
            total += sequences.isEmpty() ? floor(data[i]) : run(sequences.get(i), data[i], from, to);
        }
        allocation.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
        allocation.steps += (long) streams * (to - from);
        return total;
    }

    private static double run(ConfidenceSequence sequence, double[] stream, int start, int end) {
        double total = 0;
        for (int t = start; t < end; t++) {
            sequence.observe(stream[t]);
            total += sequence.upper() - sequence.lower();
        }
        return total;
    }

    private double floor(double[] stream) {
        double total = 0;
        for (int t = from; t < to; t++) {
            total += Math.log(stream[t]);
        }
        return total;
    }
}
