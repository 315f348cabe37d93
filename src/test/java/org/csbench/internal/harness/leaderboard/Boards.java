package org.csbench.internal.harness.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.experiment.Runner;
import org.csbench.internal.io.Lock;

/** Draws up leaderboards for tests, and gives the path of their standings. */
final class Boards {
    private Boards() {}

    static Path publish(Path out, Registry registry, Request request) {
        return publish(out, registry, request, methods -> {});
    }

    static Path publish(Path out, Registry registry, Request request, Consumer<List<String>> ran) {
        Runner runner = new Runner(
                registry,
                false,
                false,
                (workload, store) -> {
                    ran.accept(workload.experiment().methodNames());
                    workload.runOn(2, store);
                },
                answer -> {},
                note -> {});
        try (Lock unused = Lock.onDirectory(out, note -> {})) {
            assertThat(new Leaderboard(registry, request, runner::run, out, note -> {}).publish(answer -> {}))
                    .isTrue();
        }
        return out.resolve("standings.csv");
    }

    static Request request(List<String> tracks, List<String> entered, boolean forPublication) {
        return new Request(
                tracks,
                List.of(),
                List.of(),
                entered,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                forPublication);
    }
}
