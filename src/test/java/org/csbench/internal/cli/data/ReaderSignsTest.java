package org.csbench.internal.cli.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.input.BrokenInputStream;
import org.csbench.internal.cli.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the reader must refuse, the remedies that it names, and honest files that look a little like them. */
class ReaderSignsTest {
    private static final String COMPARE = "compare - --group arm --column y";

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compare repeat-buyer.csv --group variant --column bought|--id buyer --per-id first||40|",
                "interval filtered.xlsx --column bought|--skip-hidden|||0.5",
                "interval filtered.xlsx --column bought|--trust hidden|||0.25",
                "interval spellings.csv --column bought --where source!=bot|--where|source!=Bot|400|",
                "interval one-column-blanks.csv --range 0,100|--fill 0||300|16.503",
                "interval one-column-blanks.csv --range 0,100|--skip-missing||100|49.51",
                "quantile thousands.tsv --column ms --p 0.5|--decimal comma||40|",
                "interval last-row-sum.csv --column conversions --count visitors|--keep-totals|||"
            })
    void theRemedyWorks(String command, String remedy, String value, Long t, Double mean) {
        Outcome refusal = Outcome.onData("signs", command);
        refusal.refused(remedy);
        assertThat(refusal.out()).isEmpty();
        Outcome followed = Outcome.onData("signs", command + " " + remedy + (value == null ? "" : " " + value))
                .succeeded();
        if (t != null) {
            assertThat(followed.last("t")).isEqualTo((double) t);
        }
        if (mean != null) {
            assertThat(followed.last("mean")).isCloseTo(mean, within(1e-3));
        }
    }

    @Test
    void aFullStopMakesAnotherSpelling() {
        Outcome.of("k,y\nbot,0\nbot.,0\nhuman,1\n", "interval - --column y --where k!=bot")
                .refused("'k!=bot.'");
    }

    @Test
    void aShortRowThatMayHaveShiftedIsRefused() {
        Outcome.onData("signs", "interval short-row.csv --column a").refused("line 3", "shifted");
    }

    @Test
    void aPolicysActionsAreNoUnits() {
        assertThat(Outcome.onData("signs", "policy shown_items.csv --column click --weight w")
                        .succeeded()
                        .err())
                .doesNotContain("repeats");
        Outcome.of(table("user_id,y,w", 30, i -> i % 9 + ",1,1"), "policy - --column y --weight w")
                .refused("--id user_id --per-id first;");
    }

    @ParameterizedTest
    @CsvSource({"userId,3", "Customer ID,2", "patient,3", "id,5", "doc_id,5", "listing_id,25", "question,25"})
    void aColumnNamedForUnitsMayNotRepeat(String name, int values) {
        Outcome.of(table(name + ",y", 100, i -> i % values + ",1"), "interval - --column y")
                .refused("'" + name + "' repeats", "--trust units");
    }

    @ParameterizedTest
    @CsvSource({"account_id,1", "customer,2", "new_user,2", "plan_id,8", "country_id,40", "item,6", "paid,40"})
    void aColumnOfSegmentsMayRepeat(String name, int values) {
        Outcome.of(table(name + ",y", 100, i -> i % values + ",1"), "interval - --column y")
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void valuesThatEachKeepToOneArmAreUnits(boolean sorted) {
        String rows = table("x,arm,y", 120, i -> {
            int unit = sorted ? i / 4 : i % 30;
            return "k" + unit + "," + (unit < 15 ? "a" : "b") + "," + i % 2;
        });
        Outcome.of(rows, COMPARE).refused("within one arm", "--id x");
        Outcome.of(rows, COMPARE + " --trust units").succeeded();
    }

    @Test
    void chanceAndMeasurementsAreNoUnits() {
        Random random = new Random(1);
        // With so few rows in one arm, dozens of repeats may all miss it.
        Outcome.of(table("x,arm,y", 400, i -> random.nextInt(2_000) + (i % 100 == 0 ? ",b," : ",a,") + i % 2), COMPARE)
                .succeeded();
        Outcome.of(table("cost,arm,y", 400, i -> i % 60 + (i % 2 == 0 ? ".5,b,1" : ".25,a,1")), COMPARE)
                .succeeded();
        Outcome.of(table("discount,arm,y", 400, i -> (i % 2 == 0 ? "0,b,1" : i % 60 + ",a,1")), COMPARE)
                .succeeded();
    }

    @Test
    void daysAreUnitsOnlyIfTheArmsTakeTurns() {
        Outcome.of(table("date,arm,y", 200, i -> i / 5 + (i < 100 ? ",a,1" : ",b,0")), COMPARE)
                .succeeded();
        Outcome.of(table("date,arm,y", 200, i -> i / 5 + (i % 10 < 5 ? ",a,1" : ",b,0")), COMPARE)
                .refused("--id date");
    }

    @Test
    void aLivePipeEndsAtTheSign() {
        String rows = table("x,arm,y", 120, i -> i % 30 + (i % 2 == 0 ? ",a,1" : ",b,0"));
        InputStream endless = new SequenceInputStream(
                new ByteArrayInputStream(rows.getBytes(StandardCharsets.UTF_8)), new BrokenInputStream());
        Outcome.of(endless, COMPARE + " --every 1000").refused("within one arm");
        Outcome.of("day,y,n\nmon,90,100\nTotal,90,100\n", "interval - --column y --count n --stop-width 0.19")
                .refused("'Total'");
    }
}
