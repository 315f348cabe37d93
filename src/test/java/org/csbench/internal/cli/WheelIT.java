package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.csbench.ConfidenceSequence;
import org.csbench.Installed;
import org.csbench.Interval;
import org.csbench.Side;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Python package, as pip installs it outside the checkout. */
class WheelIT {
    private static final String USE =
            """
            export PYTHONPATH="$PWD/site" PATH="$PWD/site/bin:$PATH" JAVA_HOME="${JAVA%/bin/java}"
            """;

    @TempDir
    static Path directory;

    @BeforeAll
    static void install() throws Exception {
        Installed.PIP.assume();
        Spawned.run(
                        directory,
                        """
                python3 "$PROJECT/src/python/backend.py" .
                python3 -m pip install -q --no-index --no-deps --target site csbench-*.whl
                """)
                .succeeded();
    }

    private static List<String> python(String program) throws Exception {
        Files.writeString(directory.resolve("use.py"), "import numpy as np, csbench\n" + program);
        return Spawned.run(directory, USE + "python3 use.py")
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    @Test
    void intervalGivesTheLibrarysEndpointsExactly() throws Exception {
        double[] values = new double[20_000];
        Arrays.setAll(values, i -> 1 + i * i % 5);
        Interval last = ConfidenceSequence.builder("stakes")
                .delta(0.1)
                .range(1, 5)
                .side(Side.UPPER)
                .intervals(values)
                .get(19_999);
        List<String> printed = python(
                """
                lower, upper = csbench.interval(1 + np.arange(20_000) ** 2 % 5, delta=0.1, range=(1, 5), side="upper")
                print(lower[-1], upper[-1], upper.shape, csbench.interval([])[0].shape, sep="\\n")
                print(np.isnan(csbench.interval([0] * 50 + [1] * 500, "hr")).sum(axis=1).all())
                """);
        assertThat(new Interval(Double.parseDouble(printed.get(0)), Double.parseDouble(printed.get(1))))
                .isEqualTo(last);
        assertThat(printed).endsWith("(20000,)", "(0,)", "True");
    }

    /** They share one Java process, and run the manual's examples too. */
    @Tag("slow")
    @Test
    void thePackagesOwnTestsPass() throws Exception {
        Spawned.run(
                        directory,
                        USE
                                + """
                        export CSBENCH_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
                        python3 -B -m unittest discover -s "$PROJECT/src/test/python"
                        """)
                .succeeded();
    }

    @Tag("slow")
    @Test
    void theReleasedManualsPythonRuns() throws Exception {
        assertThat(python(Manual.blocks(Manual.RELEASED.resolve("python.md"), "python")))
                .anyMatch(line -> line.contains("tabularx"))
                .anyMatch(line -> line.startsWith("1001 "));
    }

    @Test
    void theCommandIsOnThePathAndThePackageIsTyped() throws Exception {
        assertThat(Spawned.run(directory, USE + "csbench sample constant:0.5 --size 1")
                        .succeeded()
                        .out())
                .isEqualTo("0.5\n");
        assertThat(directory.resolve("site/csbench/py.typed")).exists();
    }
}
