package org.csbench.internal.external;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csbench.Interval;
import org.csbench.spi.Estimator;
import org.csbench.spi.Gambler;
import org.csbench.spi.Procedure;
import org.jspecify.annotations.Nullable;

/** One run of a program that answers step by step. Every answer is checked before it is believed. */
abstract class ProgramRun implements Procedure {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    final Conversation conversation;
    private final Turn turn;

    ProgramRun(Turn turn) {
        this.turn = turn;
        conversation = turn.conversation;
    }

    /** Null for anything but a number, as Python, R or C would print it. */
    static @Nullable Double number(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> DECIMAL.matcher(word).matches() ? Double.valueOf(word) : null;
        };
    }

    @Override
    public final void close() {
        turn.close();
    }

    static final class OfWealth extends ProgramRun implements Gambler {
        OfWealth(Turn turn) {
            super(turn);
        }

        @Override
        public void observe(double y) {
            conversation.ask("observe " + y, "'ok'", answer -> answer.equals("ok") ? answer : null);
        }

        @Override
        public double logWealth(double m) {
            return conversation.ask("wealth " + m, "a log wealth", ProgramRun::number);
        }
    }

    static final class OfInterval extends ProgramRun implements Estimator {
        private Interval interval = new Interval(0, 1);

        OfInterval(Turn turn) {
            super(turn);
        }

        @Override
        public void observe(double y) {
            interval = conversation.ask(
                    "observe " + y, "'empty' or two numbers with 0 <= lower <= upper <= 1", OfInterval::read);
        }

        private static @Nullable Interval read(String answer) {
            double[] ends = Stream.of(answer.split("\\s+", -1))
                    .mapToDouble(word -> Objects.requireNonNullElse(number(word), Double.NaN))
                    .toArray();
            if (ends.length == 2 && 0 <= ends[0] && ends[0] <= ends[1] && ends[1] <= 1) {
                return new Interval(ends[0], ends[1]);
            }
            return answer.equals("empty") ? new Interval(Double.NaN, Double.NaN) : null;
        }

        @Override
        public double lower() {
            return interval.lower();
        }

        @Override
        public double upper() {
            return interval.upper();
        }
    }
}
