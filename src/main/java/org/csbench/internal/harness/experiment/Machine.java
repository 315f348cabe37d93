package org.csbench.internal.harness.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.csbench.internal.problems.Stopwatch;

/** What timings are made on. */
public final class Machine {
    public static final String JVM = System.getProperty("java.vm.name") + " " + Runtime.version();
    public static final String PROCESSOR = processor();

    /** What a run is filed under. Times by two clocks are kept apart, as those of two processors are. */
    static final String TIMER = PROCESSOR + (Stopwatch.CLOCK.equals("cpu") ? "" : ", by the wall clock");

    private Machine() {}

    private static String processor() {
        String architecture = System.getProperty("os.arch");
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.matches("(model name|CPU part)\\s*:.*"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip() + " (" + architecture + ")")
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException notLinux) {
            String fallback = System.getProperty("os.name") + " " + architecture;
            return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), fallback);
        }
    }
}
