package org.csbench.internal.external;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.Side;
import org.csbench.internal.core.Options;
import org.csbench.spi.Feature;
import org.csbench.spi.Settings;

/** One run's hold on a conversation, which passes to another run when this is closed. */
final class Turn implements AutoCloseable {
    /** The time limit grows by its own length for each so many steps. */
    private static final double STEPS_A_TIMEOUT = 10_000;

    /** It also allows this many times the declared cost. */
    private static final double SLACK = 10;

    final Conversation conversation;
    final Declaration declaration;
    private final Duration timeout;
    private final Runnable release;
    private boolean closed;

    Turn(Conversation conversation, Declaration declaration, Duration timeout, Runnable release) {
        this.conversation = conversation;
        this.declaration = declaration;
        this.timeout = timeout;
        this.release = release;
    }

    /** The words of a "stream" question that follow its length. */
    String words(Settings settings) {
        // R and NumPy take 31 bits. They are scrambled, since a stream's seed in NumPy's generator gives that stream.
        OptionalLong seed = declaration.info().has(Feature.RANDOMISED)
                ? OptionalLong.of(new SplittableRandom(settings.seed()).nextInt(Integer.MAX_VALUE))
                : OptionalLong.empty();
        Side side = declaration.info().has(Feature.ONE_SIDED) ? settings.side() : Side.BOTH;
        Stream<String> numbers =
                Stream.of(settings.population(), settings.plan(), seed).map(Options::written);
        return side.name().toLowerCase(Locale.ROOT) + " " + numbers.collect(Collectors.joining(" "));
    }

    /** Asks "REQUEST STEPS WORDS", for an answer of some length. */
    Conversation.Answer ask(String request, int steps, String words, double[] values, int length) {
        return conversation.stream(request + " " + steps + " " + words, seconds(steps), values, nanos -> length);
    }

    /** The time limit. */
    double seconds(int steps) {
        return timeout.toMillis() / 1e3 * (1 + steps / STEPS_A_TIMEOUT)
                + SLACK * declaration.info().cost().seconds(steps);
    }

    /** Has the program find its intervals, one or more for each step, and cuts them to the values that the target can have. */
    void intervals(int steps, String words, Interval possible, double[] rows, double[] lower, double[] upper) {
        int count = lower.length;
        Conversation.Answer answer = ask("stream", steps, words, rows, 2 * count);
        ReportedTime.add(answer.number());
        double[] ends = answer.values();
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(ends[i]) != Double.isNaN(ends[count + i])) {
                throw conversation.fault("gave [" + ends[i] + ", " + ends[count + i] + "] at step "
                        + (i / (count / steps) + 1) + "; an empty interval has NaN at both ends");
            }
            double from = Math.max(possible.lower(), ends[i]);
            double to = Math.min(possible.upper(), ends[count + i]);
            lower[i] = from <= to ? from : Double.NaN;
            upper[i] = from <= to ? to : Double.NaN;
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            release.run();
        }
    }
}
