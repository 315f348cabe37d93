package org.csbench.internal.external;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.csbench.spi.Feature;

/**
 * A program or function outside Java, reached through the protocol in docs/programs.md. Interpreters start slowly, so a
 * process that ended its run well serves the next.
 */
final class External {
    /** For a question that no δ bears on. */
    static final double ANY_DELTA = 0.05;

    final String name;
    private final Supplier<Conversation> conversations;
    private final Duration timeout;
    private final Queue<Conversation> idle = new ConcurrentLinkedQueue<>();
    private final Map<List<String>, Declaration> declared = new ConcurrentHashMap<>();

    External(String name, Supplier<Conversation> conversations, Duration timeout) {
        this.name = name;
        this.conversations = conversations;
        this.timeout = timeout;
    }

    /** Throws {@link IllegalArgumentException} if it refuses the arguments. */
    Declaration declaration(List<String> arguments) {
        return declared.computeIfAbsent(arguments, words -> Declaration.read(askKind(words), name, words));
    }

    /** Refuses any use but the declared one, so that no method enters another problem's ranking by chance. */
    Declaration declaration(List<String> arguments, String use) {
        Declaration declaration = declaration(arguments);
        if (!use.equals(declaration.problem())) {
            // If it is broken, and so declared nothing, that is said first.
            start(arguments, ANY_DELTA).close();
            throw new IllegalArgumentException(declaration.objectionTo(use));
        }
        return declaration;
    }

    private String askKind(List<String> words) {
        try {
            Conversation conversation = take();
            String kind = begin(conversation, ANY_DELTA, words);
            idle.add(conversation);
            return kind;
        } catch (IllegalStateException broken) {
            // Each of its runs then fails with this same message, and the other methods of a study go on.
            return Declaration.INTERVAL;
        }
    }

    Turn start(List<String> arguments, double delta) {
        Declaration declaration = declaration(arguments);
        Conversation conversation = take();
        String kind = begin(conversation, delta, arguments);
        if (kind.startsWith(Conversation.ERROR)) {
            throw conversation.fail("failed: " + kind.substring(Conversation.ERROR.length()));
        }
        if (Declaration.takesStreams(kind) != declaration.info().has(Feature.WHOLE_STREAM)) {
            throw conversation.fail("failed to start at first, or changed its version; run the command again");
        }
        return new Turn(conversation, declaration, timeout, () -> idle.add(conversation));
    }

    private Conversation take() {
        for (Conversation waiting = idle.poll(); waiting != null; waiting = idle.poll()) {
            if (waiting.isUsable()) {
                return waiting;
            }
        }
        return conversations.get();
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
