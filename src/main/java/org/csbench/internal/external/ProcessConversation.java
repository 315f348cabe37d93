package org.csbench.internal.external;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.apache.commons.io.function.IOSupplier;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.jspecify.annotations.Nullable;

/** One process that answers each question in turn. Any fault kills it, and is thrown with what it said on stderr. */
final class ProcessConversation implements Conversation {
    private static final int LONGEST_ANSWER = 1000;
    private static final int STDERR_KEPT = 2000;
    private static final long WATCH_NANOS = 100_000_000;
    private static final long NOT_WAITING = Long.MIN_VALUE;
    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ProcessConversation::kill)));
    }

    private final String name;
    private final Duration timeout;
    private final Process process;
    private final OutputStream questions;
    private final InputStream answers;
    private final StringBuilder stderr = new StringBuilder();
    private final Thread listener;
    private volatile long deadline = NOT_WAITING;
    private volatile boolean overdue;
    private boolean failed;

    /** The advice is added to the message if the program does not start. */
    ProcessConversation(String name, ProcessBuilder program, String advice, Duration timeout) {
        this.name = name;
        this.timeout = timeout;
        try {
            process = program.start();
        } catch (IOException unstarted) {
            throw fault("did not start: " + unstarted.getMessage() + advice);
        }
        RUNNING.add(process);
        questions = process.getOutputStream();
        answers = process.getInputStream();
        listener = daemon(this::keepStderr, "program stderr");
        daemon(this::watch, "program watchdog");
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Override
    public boolean isUsable() {
        return !failed && process.isAlive();
    }

    @Override
    public <T> T ask(String question, String expected, Function<String, @Nullable T> reader) {
        String answer = exchange(question, timeout.toNanos() / 1e9, () -> readAnswer(question));
        T meaning = reader.apply(answer);
        if (meaning == null) {
            throw garbage(question, answer, expected);
        }
        return meaning;
    }

    @Override
    public Answer stream(String question, double seconds, double[] values, LongToIntFunction length) {
        return exchange(question, seconds, () -> {
            Doubles.write(questions, values);
            String answer = readAnswer(question);
            if (answer.startsWith(ERROR)) {
                throw fault("failed: " + Words.printable(answer.substring(ERROR.length())));
            }
            if (!answer.matches("ok \\d{1,18}")) {
                throw garbage(question, answer, "'ok NANOSECONDS' or 'error MESSAGE'");
            }
            long number = Long.parseLong(answer.substring("ok ".length()));
            double[] result = new double[length.applyAsInt(number)];
            Doubles.read(answers, result);
            if (answers.available() > 0) {
                throw fail("answered '" + question + "' with more than " + result.length + " numbers");
            }
            return new Answer(number, result);
        });
    }

    private <T> T exchange(String question, double seconds, IOSupplier<T> rest) {
        deadline = System.nanoTime() + (long) Math.min(1e18, 1e9 * seconds);
        try {
            if (answers.available() > 0) {
                throw fail("wrote '" + readAnswer(question) + "' unasked, before '" + question + "'");
            }
            questions.write((question + "\n").getBytes(StandardCharsets.UTF_8));
            return rest.get();
        } catch (IOException closed) {
            throw ended(question, seconds);
        } finally {
            deadline = NOT_WAITING;
        }
    }

    private String readAnswer(String question) throws IOException {
        questions.flush();
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        for (int c = answers.read(); c != '\n'; c = answers.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            if (answer.size() == LONGEST_ANSWER) {
                throw fail("answered '" + question + "' with a line of over " + LONGEST_ANSWER + " characters");
            }
            answer.write(c < ' ' ? ' ' : c);
        }
        return answer.toString(StandardCharsets.UTF_8).strip();
    }

    private IllegalStateException garbage(String question, String answer, String expected) {
        return fail("answered '" + question + "' with '" + Words.printable(answer) + "', not " + expected);
    }

    private IllegalStateException ended(String question, double seconds) {
        if (overdue) {
            return fail("did not answer '" + question + "' within " + Numbers.rounded(seconds, 3)
                    + " s, a limit that --program-timeout raises");
        }
        process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        return fail((process.isAlive() ? "closed its output" : "exited with status " + process.exitValue()) + " on '"
                + question + "'");
    }

    @Override
    public IllegalStateException fault(String fault) {
        return new IllegalStateException("program '" + name + "' " + fault);
    }

    @Override
    public IllegalStateException fail(String fault) {
        failed = true;
        kill(process);
        try {
            listener.join(500);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        synchronized (stderr) {
            String said = stderr.toString().strip();
            return fault(fault + (said.isEmpty() ? "" : "; it said: " + said));
        }
    }

    /** A timer for each answer would cost more than the answer, so one thread looks now and then. */
    private void watch() {
        while (process.isAlive()) {
            LockSupport.parkNanos(WATCH_NANOS);
            long due = deadline;
            if (due != NOT_WAITING && System.nanoTime() - due > 0) {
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
