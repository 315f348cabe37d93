package org.csbench.internal.bench;

import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/** Times a method over one whole stream of any kind. An operation is the stream. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class StreamBenchmark {
    @Param("fast-up")
    public String method;

    @Param("constant:0.34")
    public String distribution;

    @Param("1000000")
    public int steps;

    /** 0 for sampling with replacement. */
    @Param("0")
    public int population;

    /** Whether the interval is read at every step, or only at the last. */
    @Param("true")
    public boolean read;

    private Streams streams = new Streams("constant:0", 0, 0);
    private int last;

    /** Totals over an iteration, which hold in whatever mode and unit JMH is asked for. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long passes;
        public long nanos;
    }

    @Setup(Level.Trial)
    public void draw() {
        streams = new Streams(distribution, 1, steps);
    }

    /** The start of a stream warms the same code as the whole, in far less time. */
    @Setup(Level.Invocation)
    public void restart(IterationParams iteration) {
        last = iteration.getType() == IterationType.WARMUP ? Math.min(steps, 20_000) : steps;
        streams.restart(method, population);
    }

    @Benchmark
    public double pass(Totals totals) {
        long began = System.nanoTime();
        double widths = read ? streams.advance(0, last) : streams.advanceUnread(last);
        totals.nanos += System.nanoTime() - began;
        totals.passes++;
        return widths;
    }
}
