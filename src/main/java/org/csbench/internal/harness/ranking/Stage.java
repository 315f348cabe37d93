package org.csbench.internal.harness.ranking;

import java.util.List;
import java.util.stream.LongStream;
import org.csbench.internal.io.Numbers;

/**
 * Where methods are compared: a step of the stream, or a stopping rule.
 *
 * @param key what a method's points are filed under
 * @param cell its text in {@code ranking.csv}
 * @param position its place on a chart's axis
 */
public record Stage(long key, String cell, String heading, double position) {
    public static Stage step(long t) {
        return new Stage(t, Long.toString(t), "t = " + Numbers.grouped(t), (double) t);
    }

    public static List<Stage> steps(long... steps) {
        return LongStream.of(steps).mapToObj(Stage::step).toList();
    }
}
