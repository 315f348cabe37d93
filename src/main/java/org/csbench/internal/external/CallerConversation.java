package org.csbench.internal.external;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** A function that lives in the {@link Caller}. Many runs share the one channel, so each repeats its "start". */
final class CallerConversation implements Conversation {
    private final String name;
    private String start = "";

    CallerConversation(String name) {
        this.name = name;
    }

    @Override
    public boolean isUsable() {
        return true;
    }

    @Override
    public <T> T ask(String question, String expected, Function<String, @Nullable T> reader) {
        start = question;
        return Objects.requireNonNull(
                reader.apply(Caller.ask(List.of(name, start), List.of()).words().get(0)));
    }

    /** No time limit applies, since the user can interrupt. The caller has checked the length. */
    @Override
    public Answer stream(String question, double seconds, double[] values, LongToIntFunction length) {
        Caller.Message answer = Caller.ask(List.of(name, start, question), List.of(values));
        return new Answer(Long.parseLong(answer.words().get(0)), answer.arrays().get(0));
    }

    @Override
    public IllegalStateException fault(String fault) {
        return new IllegalStateException("function '" + name + "' " + fault);
    }

    @Override
    public IllegalStateException fail(String fault) {
        return fault(fault);
    }
}
