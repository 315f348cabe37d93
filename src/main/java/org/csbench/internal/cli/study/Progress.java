package org.csbench.internal.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.csbench.internal.harness.experiment.Workload;
import org.csbench.internal.harness.results.Run;

/** A bar on a terminal, and elsewhere a line now and then. It counts declared cost, so a slow method's run moves it further. */
final class Progress {
    private static final int WIDTH = 79;
    private static final double TICKS = 1_000;

    private static final long NANOS_BETWEEN_LINES = 30_000_000_000L;

    private Progress() {}

    /** Makes the runs here, on so many threads, and shows how far they have come. */
    static Workload.Executor onThreads(int count, PrintWriter err) {
        return (workload, store) -> track(workload, err, store, finished -> workload.runOn(count, finished));
    }

    /** Calls {@code work} with a consumer that passes each run on and advances the bar. */
    static void track(Workload workload, PrintWriter err, Consumer<Run> store, Consumer<Consumer<Run>> work) {
        if (workload.pending() == 0 || !errorsGoToTerminal()) {
            work.accept(store.andThen(lines(workload, err, System::nanoTime)));
            return;
        }
        double total = workload.seconds();
        DoubleAdder done = new DoubleAdder();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(String.format("%.20s", workload.experiment().name()))
                .setInitialMax((long) TICKS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> err.append("\r").append(line).flush(), WIDTH))
                .build()) {
            work.accept(run -> {
                store.accept(run);
                done.add(workload.seconds(run.number()));
                bar.stepTo(Math.round(TICKS * Math.min(1, done.sum() / total)));
            });
        } finally {
            err.append("\r").append(" ".repeat(WIDTH)).append("\r").flush();
        }
    }

    /** Takes each finished run, and prints how far the work has come if the last line is old enough. */
    static Consumer<Run> lines(Workload workload, PrintWriter err, LongSupplier clock) {
        AtomicLong printed = new AtomicLong(clock.getAsLong());
        AtomicLong finished = new AtomicLong();
        return run -> {
            long count = finished.incrementAndGet();
            long last = printed.get();
            long now = clock.getAsLong();
            if (now - last >= NANOS_BETWEEN_LINES && printed.compareAndSet(last, now)) {
                err.println(workload.experiment().name() + ": " + count + " of " + workload.pending() + " runs");
            }
        };
    }

    private static boolean errorsGoToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return Optional.ofNullable(System.console()).isPresent();
        }
    }
}
