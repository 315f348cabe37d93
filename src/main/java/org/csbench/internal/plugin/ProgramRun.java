package org.csbench.internal.plugin;

import java.util.Locale;
import java.util.regex.Pattern;
import org.csbench.spi.Estimator;
import org.csbench.spi.Gambler;
import org.csbench.spi.Procedure;

/** One run of an external program. Every answer is checked before it is believed. */
abstract class ProgramRun implements Procedure {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    final Conversation conversation;
    private final Runnable release;
    private boolean closed;

    ProgramRun(Conversation conversation, Runnable release) {
        this.conversation = conversation;
        this.release = release;
    }

    static IllegalStateException garbage(Conversation conversation, String question, String answer, String expected) {
        return conversation.fail("answered '" + question + "' with '" + answer + "', not " + expected);
    }

    /** NaN for anything but a number, as Python, R or C would print it. */
    static double number(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        };
    }

    @Override
    public final void close() {
        if (!closed) {
            closed = true;
            release.run();
        }
    }

    static final class OfWealth extends ProgramRun implements Gambler {
        OfWealth(Conversation conversation, Runnable release) {
            super(conversation, release);
        }

        @Override
        public void observe(double y) {
            String question = "observe " + y;
            String answer = conversation.ask(question);
            if (!answer.equals("ok")) {
                throw garbage(conversation, question, answer, "'ok'");
            }
        }

        @Override
        public double logWealth(double m) {
            String question = "wealth " + m;
            String answer = conversation.ask(question);
            double logWealth = number(answer);
            if (Double.isNaN(logWealth)) {
                throw garbage(conversation, question, answer, "a log wealth");
            }
            return logWealth;
        }
    }

    static final class OfInterval extends ProgramRun implements Estimator {
        private double lower;
        private double upper = 1;

        OfInterval(Conversation conversation, Runnable release) {
            super(conversation, release);
        }

        @Override
        public void observe(double y) {
            String question = "observe " + y;
            String answer = conversation.ask(question);
            String[] words = answer.split("\\s+", -1);
            lower = words.length == 2 ? number(words[0]) : Double.NaN;
            upper = words.length == 2 ? number(words[1]) : Double.NaN;
            if (!answer.equals("empty") && !(0 <= lower && lower <= upper && upper <= 1)) {
                throw garbage(conversation, question, answer, "'empty' or two numbers with 0 <= lower <= upper <= 1");
            }
        }

        @Override
        public double lower() {
            return lower;
        }

        @Override
        public double upper() {
            return upper;
        }
    }
}
