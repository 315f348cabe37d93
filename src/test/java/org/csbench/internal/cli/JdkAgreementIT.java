package org.csbench.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.csbench.Methods;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oldest supported JDK in /usr/lib/jvm and the newest give the same streams and intervals. */
@Tag("slow")
class JdkAgreementIT {
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    private static TreeMap<Integer, Path> installed() throws IOException {
        TreeMap<Integer, Path> homes = new TreeMap<>();
        File[] candidates = new File("/usr/lib/jvm").listFiles(home -> new File(home, "release").isFile());
        for (File home : candidates == null ? new File[0] : candidates) {
            Matcher version = VERSION.matcher(Files.readString(home.toPath().resolve("release")));
            if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
                homes.put(Integer.parseInt(version.group(1)), home.toPath());
            }
        }
        return homes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta:10,30", "zero-inflated:0.9,lognormal:1,20"})
    void everyMethodAgrees(String distribution, @TempDir Path directory) throws Exception {
        TreeMap<Integer, Path> homes = installed();
        assumeTrue(homes.size() > 1, "needs two JDKs");
        Outcome oldest = intervals(homes.firstEntry().getValue(), distribution, directory);
        Outcome newest = intervals(homes.lastEntry().getValue(), distribution, directory);
        assertThat(newest.err()).isEqualTo(oldest.err());
        for (String column : List.of("mean", "lower", "upper")) {
            assertThat(numbers(newest, column)).isNotEmpty().containsExactly(numbers(oldest, column), within(1e-9));
        }
    }

    private static Outcome intervals(Path home, String distribution, Path directory) throws Exception {
        String methods = Methods.standard().variants().stream()
                .map(name -> "--method " + name)
                .collect(Collectors.joining(" "));
        return Spawned.run(
                directory,
                """
                '%1$s/bin/java' -jar "$JAR" sample %2$s --size 2000 > values.txt
                '%1$s/bin/java' -jar "$JAR" interval values.txt --plan 2000 --every 50 --format csv %3$s
                """
                        .formatted(home, distribution, methods));
    }

    /** An empty interval counts as −1. */
    private static double[] numbers(Outcome outcome, String column) {
        return outcome.column(column).stream()
                .mapToDouble(cell -> cell.isEmpty() ? -1 : Double.parseDouble(cell))
                .toArray();
    }
}
