package org.csbench.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/**
 * A lock for a file system that has none. Leases are numbered files, and the highest number holds. Only one command can
 * create the next, and it does so once the last is given up or its holder has died. A holder on this machine is looked up,
 * and one elsewhere counts as dead when its file has not been touched for a while.
 */
final class Lease implements Closeable {
    private static final long TOUCH_SECONDS = 2;
    private static final long SILENT_NANOS = TimeUnit.SECONDS.toNanos(90);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final String GIVEN_UP = "given up";
    private static final String HERE = processTable();

    private final Path file;
    private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor(
            BasicThreadFactory.builder().namingPattern("lease").daemon(true).build());

    @SuppressWarnings("FutureReturnValueIgnored") // A failed touch can only let the lease lapse.
    private Lease(Path file) {
        this.file = file;
        heart.scheduleWithFixedDelay(
                () -> file.toFile().setLastModified(System.currentTimeMillis()), 0, TOUCH_SECONDS, TimeUnit.SECONDS);
    }

    static Lease take(Path lock, Runnable waiting) throws IOException {
        String seen = "";
        long seenAt = 0;
        for (int round = 0; ; round++) {
            long last = highest(lock);
            try {
                String holder = last == 0 ? GIVEN_UP : Files.readString(numbered(lock, last));
                // Silence is timed by this machine's clock, since another's may differ.
                String sign = last == 0 ? "" : last + " " + Files.getLastModifiedTime(numbered(lock, last));
                seenAt = sign.equals(seen) ? seenAt : System.nanoTime();
                seen = sign;
                boolean over = holder.equals(GIVEN_UP)
                        || (holder.startsWith(HERE + " ")
                                ? !isAlive(holder)
                                : System.nanoTime() - seenAt > SILENT_NANOS);
                if (over) {
                    Path mine = numbered(lock, last + 1);
                    Files.writeString(mine, HERE + " " + ProcessHandle.current().pid(), StandardOpenOption.CREATE_NEW);
                    // A command that was held up may have taken a number that others have long passed.
                    if (highest(lock) == last + 1) {
                        Files.deleteIfExists(numbered(lock, last));
                        return new Lease(mine);
                    }
                    Files.deleteIfExists(mine);
                }
            } catch (FileAlreadyExistsException | NoSuchFileException overtaken) {
                seen = "";
            }
            if (round == 0) {
                waiting.run();
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private static String prefix(Path lock) {
        return ".lease-"
                + Integer.toHexString(String.valueOf(lock.getFileName()).hashCode()) + "-";
    }

    private static Path numbered(Path lock, long number) {
        return lock.resolveSibling(prefix(lock) + number);
    }

    private static long highest(Path lock) throws IOException {
        String prefix = prefix(lock);
        try (Stream<Path> files = Files.list(lock.toAbsolutePath().resolveSibling(""))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches(Pattern.quote(prefix) + "\\d{1,18}"))
                    .mapToLong(name -> Long.parseLong(name.substring(prefix.length())))
                    .max()
                    .orElse(0);
        }
    }

    private static boolean isAlive(String holder) {
        String pid = holder.substring(HERE.length() + 1);
        return !pid.matches("\\d{1,18}")
                || ProcessHandle.of(Long.parseLong(pid))
                        .filter(process -> !process.equals(ProcessHandle.current()))
                        .isPresent();
    }

    /** The same for two processes only if each can look the other up: one boot of one machine, and one container. */
    private static String processTable() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip()
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException notLinux) {
            return UUID.randomUUID().toString();
        }
    }

    @Override
    public void close() throws IOException {
        heart.shutdownNow();
        Files.writeString(file, GIVEN_UP);
    }
}
