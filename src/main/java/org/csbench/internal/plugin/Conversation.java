package org.csbench.internal.plugin;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One process that answers each line with one line. Any fault kills it, and is thrown with what it said on stderr. */
final class Conversation {
    private static final int LONGEST_ANSWER = 1000;
    private static final int STDERR_KEPT = 2000;
    private static final long WATCH_NANOS = 100_000_000;
    private static final long NOT_WAITING = Long.MIN_VALUE;

    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Conversation::kill)));
    }

    private final String name;
    private final Duration timeout;
    private final Process process;
    private final Writer questions;
    private final BufferedReader answers;
    private final StringBuilder stderr = new StringBuilder();
    private final Thread listener;

    private volatile long askedAt = NOT_WAITING;
    private volatile boolean overdue;
    private boolean failed;

    Conversation(String name, List<String> command, Duration timeout) {
        this.name = name;
        this.timeout = timeout;
        try {
            process = new ProcessBuilder(command).start();
        } catch (IOException unstarted) {
            throw new IllegalStateException(
                    "program '" + name + "' did not start: " + unstarted.getMessage(), unstarted);
        }
        RUNNING.add(process);
        questions = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
        listener = daemon(this::keepStderr, "program stderr");
        daemon(this::watch, "program watchdog");
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    boolean isUsable() {
        return !failed && process.isAlive();
    }

    /** Asks, and reads the answer. The reader gives null for one that is not as expected. */
    <T> T ask(String question, String expected, Function<String, @Nullable T> reader) {
        String answer = ask(question);
        T meaning = reader.apply(answer);
        if (meaning == null) {
            throw fail("answered '" + question + "' with '" + answer + "', not " + expected);
        }
        return meaning;
    }

    private String ask(String question) {
        askedAt = System.nanoTime();
        try {
            if (answers.ready()) {
                throw fail("wrote '" + readAnswer(question) + "' unasked, before '" + question + "'");
            }
            questions.write(question + "\n");
            questions.flush();
            return readAnswer(question);
        } catch (IOException closed) {
            throw ended(question);
        } finally {
            askedAt = NOT_WAITING;
        }
    }

    private String readAnswer(String question) throws IOException {
        StringBuilder answer = new StringBuilder();
        for (int c = answers.read(); c != '\n'; c = answers.read()) {
            if (c < 0) {
                throw ended(question);
            }
            if (answer.length() == LONGEST_ANSWER) {
                throw fail("answered '" + question + "' with a line of over " + LONGEST_ANSWER + " characters");
            }
            answer.append(Character.isISOControl(c) ? ' ' : (char) c);
        }
        return answer.toString().strip();
    }

    private IllegalStateException ended(String question) {
        if (overdue) {
            return fail("did not answer '" + question + "' within " + timeout.toMillis() / 1000.0 + " s");
        }
        process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        return fail((process.isAlive() ? "closed its output" : "exited with status " + process.exitValue()) + " on '"
                + question + "'");
    }

    private IllegalStateException fail(String fault) {
        failed = true;
        kill(process);
        try {
            listener.join(500);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        synchronized (stderr) {
            String said = stderr.toString().strip();
            return new IllegalStateException(
                    "program '" + name + "' " + fault + (said.isEmpty() ? "" : "; it said: " + said));
        }
    }

    /** A timer for each answer would cost more than the answer, so one thread looks now and then. */
    private void watch() {
        while (process.isAlive()) {
            LockSupport.parkNanos(WATCH_NANOS);
            long since = askedAt;
            if (since != NOT_WAITING && System.nanoTime() - since > timeout.toNanos()) {
                overdue = true;
                kill(process);
            }
        }
        RUNNING.remove(process);
    }

    /** Through the handles, which unlike the process itself leave its pipes open for the last words to be read. */
    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private void keepStderr() {
        char[] buffer = new char[STDERR_KEPT];
        try (Reader reader = process.errorReader(StandardCharsets.UTF_8)) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                synchronized (stderr) {
                    stderr.append(buffer, 0, count).delete(0, Math.max(0, stderr.length() - STDERR_KEPT));
                }
            }
        } catch (IOException closed) {
            // The process is gone, and what it said so far is kept.
            return;
        }
    }
}
