package org.csbench.internal.plugin;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.csbench.spi.Arguments;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Procedure;
import org.csbench.spi.Settings;

/**
 * A method computed by another program, through the protocol in docs/programs.md. Interpreters start slowly, so a
 * process that ended its run well serves the next.
 */
final class ProgramMethod implements Method {
    private final String name;
    private final Program program;
    private final Duration timeout;
    private final Queue<Conversation> idle = new ConcurrentLinkedQueue<>();
    private final Map<List<String>, MethodInfo> described = new ConcurrentHashMap<>();

    ProgramMethod(String name, Program program, Duration timeout) {
        this.name = name;
        this.program = program;
        this.timeout = timeout;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public MethodInfo describe(Arguments arguments) {
        return described.computeIfAbsent(arguments.words(), words -> Declaration.read(askKind(words), name, words));
    }

    private String askKind(List<String> words) {
        try {
            Conversation conversation = take();
            String kind = begin(conversation, 0.05, words);
            idle.add(conversation);
            return kind;
        } catch (IllegalStateException broken) {
            // Each of its runs then fails with this same message, and the other methods of a study go on.
            return Declaration.INTERVAL;
        }
    }

    @Override
    public Procedure start(Arguments arguments, Settings settings) {
        MethodInfo info = describe(arguments);
        Conversation conversation = take();
        Runnable release = () -> idle.add(conversation);
        String kind = begin(conversation, settings.delta(), arguments.words());
        if (kind.startsWith(Conversation.ERROR)) {
            throw conversation.fail("failed: " + kind.substring(Conversation.ERROR.length()));
        }
        if (Declaration.takesStreams(kind) != info.has(Feature.WHOLE_STREAM)) {
            throw conversation.fail("failed to start at first, or changed its version; run the command again");
        }
        if (info.has(Feature.WHOLE_STREAM)) {
            return new StreamRun(conversation, release, info, settings, timeout);
        }
        return kind.equals(Declaration.WEALTH)
                ? new ProgramRun.OfWealth(conversation, release)
                : new ProgramRun.OfInterval(conversation, release);
    }

    private Conversation take() {
        for (Conversation waiting = idle.poll(); waiting != null; waiting = idle.poll()) {
            if (waiting.isUsable()) {
                return waiting;
            }
        }
        return new Conversation(name, program, timeout);
    }

    /** The question is always that of version 1, so that a program which knows no other is never surprised. */
    private static String begin(Conversation conversation, double delta, List<String> words) {
        String question = ("start 1 " + delta + " " + String.join(" ", words)).strip();
        return conversation.ask(
                question,
                "'wealth', 'interval', 'interval nested' or 'version 2'",
                answer -> Declaration.isAnswer(answer) ? answer : null);
    }
}
