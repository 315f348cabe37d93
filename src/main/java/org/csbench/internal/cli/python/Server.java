package org.csbench.internal.cli.python;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.csbench.internal.cli.Failures;
import org.csbench.internal.cli.Main;
import org.csbench.internal.external.Caller;
import org.csbench.internal.external.Caller.Message;

/** Answers the calls of one Python process, one at a time, and ends with it. The argument is that process's id. */
public final class Server {
    private static final long WATCH_NANOS = 250_000_000;

    private final LiveSequences sequences = new LiveSequences();

    private Server() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        // The caller passes over whatever Java itself wrote before this line.
        System.out.print("\ncsbench is ready\n");
        System.out.flush();
        System.setOut(System.err);
        Thread watchdog = new Thread(() -> endWith(Long.parseLong(args[0])), "watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
        try {
            Server server = new Server();
            while (true) {
                server.answer(new Call(Caller.receive()));
            }
        } catch (IOException callerGone) {
            System.exit(0);
        }
    }

    /** A busy server would not see its input end. It asks who its ancestors are, since a zombie counts as alive. */
    private static void endWith(long caller) {
        while (Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        next -> next.flatMap(ProcessHandle::parent))
                .anyMatch(ancestor -> ancestor.orElseThrow().pid() == caller)) {
            LockSupport.parkNanos(WATCH_NANOS);
        }
        System.exit(0);
    }

    private void answer(Call call) throws IOException {
        Message result;
        try {
            Caller.offers(call.list("function"));
            result = switch (call.name()) {
                case "command" -> command(call);
                case "observe" -> sequences.observe(call);
                case "wealth" -> Library.wealth(call);
                case "sample" -> Library.sample(call);
                case "methods" -> Library.methods(call);
                default -> Library.intervals(call);
            };
        } catch (RuntimeException | Error failure) {
            boolean refused = Failures.isBadInput(failure) || failure instanceof UnsupportedOperationException;
            Caller.send(refused ? "refused" : "failed", text(Failures.message(failure)));
            return;
        }
        Caller.send("done", result);
    }

    /** Gives the exit status and standard output. Standard error is sent as it comes, since it shows the progress. */
    private static Message command(Call call) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() throws IOException {
                Caller.send("note", text(toString(StandardCharsets.UTF_8)));
                reset();
            }
        };
        int status =
                Main.run(call.list("word").toArray(String[]::new), new ByteArrayInputStream(new byte[0]), out, err);
        return text(Integer.toString(status), out.toString(StandardCharsets.UTF_8));
    }

    private static Message text(String... words) {
        return new Message(List.of(words), List.of());
    }
}
