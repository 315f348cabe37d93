package org.csbench.internal.harness.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
            Map<String, String> facts = lines.map(line -> line.strip().split("\\s*:\\s*", 2))
                    .filter(pair -> pair.length == 2)
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, later) -> first));
            String name = facts.getOrDefault("model name", facts.get("CPU part"));
            // Virtual machines give one name to several generations of a processor.
            String generation = facts.containsKey("cpu family")
                    ? ", family " + facts.get("cpu family") + ", model " + facts.get("model")
                    : "";
            return name == null ? architecture : name + " (" + architecture + generation + ")";
        } catch (IOException notLinux) {
            String fallback = System.getProperty("os.name") + " " + architecture;
            return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), fallback);
        }
    }
}
