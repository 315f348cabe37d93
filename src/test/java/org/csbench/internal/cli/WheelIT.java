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
        Files.writeString(directory.resolve("use.py"), "import os, numpy as np, csbench\n" + program);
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
        Interval last = ConfidenceSequence.builder("fast-up")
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

    @Test
    void mistakesAreValueErrorsAndAMissingJavaIsSaidPlainly() throws Exception {
        assertThat(
                        python(
                                """
                def attempt(x, **settings):
                    try:
                        csbench.interval(x, **settings)
                    except (ValueError, RuntimeError) as failure:
                        print(type(failure).__name__, failure)
                attempt([0.5, 1.5])
                attempt([0.5], method="fastup")
                attempt([[0.5]])
                os.environ["JAVA_HOME"] = "nowhere"
                attempt([0.5])
                """))
                .containsExactly(
                        "ValueError x[1]: 1.5 is outside the range 0.0 to 1.0",
                        "ValueError unknown method 'fastup'; did you mean 'fast-up'?",
                        "ValueError x must have one dimension, but its shape is (1, 1)",
                        "RuntimeError csbench needs Java 17 or newer, and found none in JAVA_HOME (nowhere); install it, or point JAVA_HOME at it");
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
