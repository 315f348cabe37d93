package org.csbench.internal.plugin;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * A method computed by another program, through the protocol in docs/adding-a-method.md. Interpreters start slowly, so
 * a process that ended its run well serves the next.
 */
public final class ProgramMethod implements Method {
    private static final int PROTOCOL = 1;
    private static final String WEALTH = "wealth";
    private static final String INTERVAL = "interval";
    private static final String NESTED_INTERVAL = "interval nested";

    private final String name;
    private final List<String> command;
    private final Duration timeout;
    private final Queue<Conversation> idle = new ConcurrentLinkedQueue<>();
    private final Map<List<String>, String> kinds = new ConcurrentHashMap<>();

    public ProgramMethod(String name, List<String> command, Duration timeout) {
        this.name = name;
        this.command = List.copyOf(command);
        this.timeout = timeout;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        String kind = kinds.computeIfAbsent(arguments.words(), this::askKind);
        String label = arguments.words().isEmpty() ? name : name + "(" + String.join(",", arguments.words()) + ")";
        MethodInfo info = MethodInfo.of(
                        label, "an external program", Cost.constant(kind.equals(WEALTH) ? 60_000 : 20_000))
                .with(Feature.EXTERNAL);
        return switch (kind) {
            case WEALTH -> info.with(Feature.WEALTH, Feature.NESTED);
            case NESTED_INTERVAL -> info.with(Feature.NESTED).withResolution("its own");
            default -> info.withResolution("its own");
        };
    }

    private String askKind(List<String> words) {
        try {
            Conversation conversation = take();
            String kind = begin(conversation, 0.05, words);
            idle.add(conversation);
            return kind;
        } catch (IllegalStateException broken) {
            // Each of its runs then fails with this same message, and the other methods of a study go on.
            return INTERVAL;
        }
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        Conversation conversation = take();
        Runnable release = () -> idle.add(conversation);
        return begin(conversation, settings.delta(), arguments.words()).equals(WEALTH)
                ? new ProgramRun.OfWealth(conversation, release)
                : new ProgramRun.OfInterval(conversation, release);
    }

    private Conversation take() {
        for (Conversation waiting = idle.poll(); waiting != null; waiting = idle.poll()) {
            if (waiting.isUsable()) {
                return waiting;
            }
        }
        return new Conversation(name, command, timeout);
    }

    private static String begin(Conversation conversation, double delta, List<String> words) {
        String question = ("start " + PROTOCOL + " " + delta + " " + String.join(" ", words)).strip();
        List<String> known = List.of(WEALTH, INTERVAL, NESTED_INTERVAL);
        return conversation.ask(
                question, "'wealth', 'interval' or 'interval nested'", kind -> known.contains(kind) ? kind : null);
    }
}
