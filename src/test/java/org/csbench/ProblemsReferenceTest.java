package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.csbench.internal.core.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods for drift, quantiles and policies against the independent implementation. */
class ProblemsReferenceTest {
    private static final List<Map<String, String>> STREAMS = Reference.rows("problems/streams.csv");

    static Stream<Map<String, String>> rows() {
        return Reference.rows("problems/intervals.csv").stream()
                .filter(row ->
                        !row.get("problem").equals("mean") || row.get("setting").isEmpty());
    }

    private static double[] stream(String name, int length) {
        return STREAMS.stream()
                .limit(length)
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    private static double number(String text) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace("inf", "Infinity"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void endpointsAgree(Map<String, String> row) {
        int t = Integer.parseInt(row.get("t"));
        String method = row.get("method");
        String name = row.get("stream");
        double delta = number(row.get("delta"));
        double setting = number(row.get("setting").replaceFirst(".*=", ""));
        List<Interval> path =
                switch (row.get("problem")) {
                    case "mean" ->
                        ConfidenceSequence.builder(method).delta(delta).intervals(stream(name, t));
                    case "quantile" ->
                        QuantileSequence.builder(method, setting).delta(delta).intervals(stream(name, t));
                    default ->
                        PolicySequence.builder(method)
                                .delta(delta)
                                .maxWeight(Double.isNaN(setting) ? Double.POSITIVE_INFINITY : setting)
                                .intervals(stream(name + ".r", t), stream(name + ".w", t));
                };
        assertThat(path.get(t - 1).lower()).isCloseTo(number(row.get("lower")), within(1e-7));
        assertThat(path.get(t - 1).upper()).isCloseTo(number(row.get("upper")), within(1e-7));
    }

    /** The reference has none for the forms that are not intersected, which the literal tests hold to the same wealths. */
    @Test
    void everyMethodHasRows() {
        for (String problem : List.of("quantile", "policy")) {
            assertThat(rows().filter(row -> row.get("problem").equals(problem)).map(row -> row.get("method")))
                    .containsAll(new Catalogue(Methods.standard(), problem)
                            .variants().stream()
                                    .map(name -> name.replace("-now", ""))
                                    .toList());
        }
    }
}
