package org.csbench.internal.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.ConfidenceSequence;
import org.csbench.Region;
import org.csbench.RegionSequence;
import org.csbench.SequenceBuilder;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.problems.laws.VectorLaw;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times {@code facets} on correlated scores, and then its d² sequences, on streams that are ready for them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class FacetsBenchmark {
    static final int STEPS = 10_000;

    @Param({"3", "5", "20"})
    public int columns;

    private final List<double[]> rows = new ArrayList<>();
    private final List<Facet> facets = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Facet(SequenceBuilder builder, double[] stream) {}

    @Setup(Level.Trial)
    public void draw() {
        DoubleSupplier numbers = VectorLaw.parse("correlated:0.5,0.3" + ",0.4".repeat(columns)).stream(0);
        Stream.generate(() -> DoubleStream.generate(numbers).limit(columns).toArray())
                .limit(STEPS)
                .forEach(rows::add);
        for (int i = 0; i < columns; i++) {
            add(i, 0, i, columns);
            for (int j = 0; j < i; j++) {
                add(j, -1, i, columns * (columns - 1));
                add(j, 1, i, columns * (columns - 1));
            }
        }
    }

    private void add(int first, int sign, int second, int sharers) {
        facets.add(new Facet(
                ConfidenceSequence.builder("ladder")
                        .delta(Design.USUAL_DELTA / 2 / sharers)
                        .range(Math.min(0, sign), Math.max(1, 1 + sign)),
                rows.stream()
                        .mapToDouble(row -> row[first] + sign * row[second])
                        .toArray()));
    }

    /** The region is taken after every row, so every bound is solved. */
    @Benchmark
    public Region together() {
        RegionSequence sequence = RegionSequence.builder("facets", columns).build();
        Region region = sequence.region();
        for (double[] row : rows) {
            sequence.observe(row);
            region = sequence.region();
        }
        return region;
    }

    /** All take a row before any takes the next, as they must on live data. */
    @Benchmark
    public double inStep() {
        List<ConfidenceSequence> sequences =
                facets.stream().map(facet -> facet.builder.build()).toList();
        double widths = 0;
        for (int t = 0; t < STEPS; t++) {
            for (int i = 0; i < facets.size(); i++) {
                widths += widthAfter(sequences.get(i), facets.get(i).stream[t]);
            }
        }
        return widths;
    }

    /** Each has the processor's cache to itself. */
    @Benchmark
    public double alone() {
        double widths = 0;
        for (Facet facet : facets) {
            ConfidenceSequence sequence = facet.builder.build();
            for (double y : facet.stream) {
                widths += widthAfter(sequence, y);
            }
        }
        return widths;
    }

    private static double widthAfter(ConfidenceSequence sequence, double y) {
        sequence.observe(y);
        return sequence.upper() - sequence.lower();
    }
}
