package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.methods.FixedSampleTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every method against the independent implementation, at the tolerances that come with its tables. */
class ReferenceTest {
    private static final Map<String, double[]> STREAMS = Reference.streams();

    /** Why a method has no rows, and what checks it in their place. */
    private static final Map<String, String> WITHOUT_ROWS = Map.of(
            "hr-outer", "a closed form, which EveryMethodTest writes out",
            "clt", "a closed form, which RivalsTest writes out",
            "grapa", "too slow for the reference's grid; RivalsTest checks it against Definitions");

    @Test
    void everyMethodHasReferenceRowsOrAReason() {
        Set<String> withRows = Stream.concat(
                        intervals().map(run -> bareName((String) run.get()[0])),
                        Stream.concat(
                                FixedSampleTest.intervals().map(row -> row.get(2)),
                                ProblemsReferenceTest.rows()
                                        .filter(row -> row.get("problem").equals("mean"))
                                        .map(row -> row.get("method"))))
                .collect(Collectors.toSet());
        assertThat(Methods.standard().variants().stream()
                        .map(ReferenceTest::bareName)
                        .filter(name -> !withRows.contains(name))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(WITHOUT_ROWS.keySet());
    }

    private static String bareName(String method) {
        return method.split(":", 2)[0];
    }

    static Stream<Arguments> intervals() {
        return Stream.of("intervals.csv", "newer.csv", "ours.csv").flatMap(ReferenceTest::withOtherForms);
    }

    static Stream<Arguments> wealths() {
        return withOtherForms("wealth.csv");
    }

    private static Stream<Arguments> withOtherForms(String table) {
        return Reference.runs(table).flatMap(rows -> {
            String method = rows.get(0).get("method");
            Stream<String> forms = method.startsWith("up")
                    ? Stream.of(method, "fast-" + method)
                    : method.matches("precise-(co96|r70)") ? Stream.of(method, method + ":literal") : Stream.of(method);
            return forms.map(form -> Arguments.of(form, rows.get(0).get("stream"), rows));
        });
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("intervals")
    void endpointsAgree(String method, String stream, List<Map<String, String>> rows) {
        SequenceBuilder builder = Runs.of(method, Double.parseDouble(rows.get(0).get("delta")));
        String plan = rows.get(0).getOrDefault("plan", "");
        ConfidenceSequence sequence = (plan.isEmpty() ? builder : builder.plan(Long.parseLong(plan))).build();
        String resolution = Methods.standard().describe(method).resolution();
        for (Map<String, String> row : rows) {
            int t = Integer.parseInt(row.get("t"));
            advance(sequence, stream, t);
            String where = row + " as " + method + ": " + sequence.interval();
            assertThat(sequence.interval().isEmpty())
                    .as(where)
                    .isEqualTo(row.get("lower").isEmpty());
            if (sequence.interval().isEmpty()) {
                continue;
            }
            Interval expected =
                    new Interval(Double.parseDouble(row.get("lower")), Double.parseDouble(row.get("upper")));
            if (resolution.contains("of the width")) {
                double room = plan.isEmpty() ? 0.01 * expected.width() + 1e-5 : 0.02 * expected.width() + 2e-5;
                assertThat(sequence.lower()).as(where).isLessThanOrEqualTo(expected.lower());
                assertThat(sequence.upper()).as(where).isGreaterThanOrEqualTo(expected.upper());
                assertThat(sequence.interval().width()).as(where).isLessThanOrEqualTo(expected.width() + room);
            } else {
                boolean jumps = method.startsWith("precise-co96") || method.startsWith("precise-r70");
                double tolerance = !jumps ? 1e-7 : t <= 100 ? 5e-3 : 1e-4;
                assertThat(sequence.lower()).as(where).isCloseTo(expected.lower(), within(tolerance));
                assertThat(sequence.upper()).as(where).isCloseTo(expected.upper(), within(tolerance));
            }
        }
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("wealths")
    void logWealthsAgree(String method, String stream, List<Map<String, String>> rows) {
        ConfidenceSequence sequence = ConfidenceSequence.of(method, 0.05);
        for (Map<String, String> row : rows) {
            advance(sequence, stream, Integer.parseInt(row.get("t")));
            double expected = Double.parseDouble(row.get("log_wealth"));
            assertThat(sequence.logWealth(Double.parseDouble(row.get("m"))))
                    .as(row.toString())
                    .isCloseTo(expected, within(1e-7 * Math.max(1, Math.abs(expected))));
        }
    }

    private static void advance(ConfidenceSequence sequence, String stream, int t) {
        while (sequence.count() < t) {
            sequence.observe(STREAMS.get(stream)[(int) sequence.count()]);
        }
    }
}
