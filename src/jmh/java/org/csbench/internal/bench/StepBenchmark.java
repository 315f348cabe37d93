package org.csbench.internal.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times a method on Beta(1,3). An operation is one pass over every length of stream that it can afford.
 *
 * <p>Each pass gets new sequences, so it times the very same steps and t cannot drift. A fork for each stretch would
 * spend most of its time starting and warming up, so a pass reads the clock between stretches, into counters.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StepBenchmark {
    static final String DISTRIBUTION = "beta:1,3";

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Param("fast-up")
    public String method;

    /** How many streams run for each of {@link Stretch#AROUND}. An endpoint moves on few steps, so short ones need many. */
    @Param("50,10,1")
    public String streams;

    private List<Streams> legs = List.of();

    /** Totals over an iteration, by stretch. JMH's own allocation profiler would count the set-up too. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long passes;
        public long nanosNear100;
        public long bytesNear100;
        public long nanosNear10000;
        public long bytesNear10000;
        public long nanosUpTo10000;
        public long nanosNear1000000;
        public long bytesNear1000000;
        public long nanosUpTo1000000;

        private void add(int t, long near, long bytes, long upTo) {
            if (t == 100) {
                nanosNear100 += near;
                bytesNear100 += bytes;
            } else if (t == 10_000) {
                nanosNear10000 += near;
                bytesNear10000 += bytes;
                nanosUpTo10000 += upTo;
            } else {
                nanosNear1000000 += near;
                bytesNear1000000 += bytes;
                nanosUpTo1000000 += upTo;
            }
        }
    }

    @Setup(Level.Trial)
    public void draw() {
        String[] counts = streams.split(",", -1);
        legs = IntStream.range(0, counts.length)
                .mapToObj(leg -> new Streams(
                        DISTRIBUTION,
                        Integer.parseInt(counts[leg]),
                        Stretch.AROUND.get(leg).to()))
                .toList();
    }

    @Setup(Level.Invocation)
    public void restart() {
        legs.forEach(leg -> leg.restart(method, 0));
    }

    @Benchmark
    public double pass(Totals totals) {
        double widths = 0;
        for (int index = 0; index < legs.size(); index++) {
            Streams leg = legs.get(index);
            Stretch near = Stretch.AROUND.get(index);
            long began = System.nanoTime();
            widths += leg.advance(0, near.from());
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            long entered = System.nanoTime();
            widths += leg.advance(near.from(), near.t());
            long reached = System.nanoTime();
            widths += leg.advance(near.t(), near.to());
            long left = System.nanoTime();
            totals.add(near.t(), left - entered, THREADS.getCurrentThreadAllocatedBytes() - bytes, reached - began);
        }
        totals.passes++;
        return widths;
    }
}
