package org.csbench.internal.external;

import java.util.function.Function;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** One party that answers the questions of docs/programs.md, each in turn. */
interface Conversation {
    /** Begins the answer of a program that cannot do what was asked, and can go on. */
    String ERROR = "error ";

    boolean isUsable();

    /** Asks, and reads the answer. The reader gives null for one that is not as expected. */
    <T> T ask(String question, String expected, Function<String, @Nullable T> reader);

    /** The number after "ok", and the doubles after that line. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Answer(long number, double[] values) {}

    /** Sends values after the question. The answer's number may bear on how many doubles are to follow it. */
    Answer stream(String question, double seconds, double[] values, LongToIntFunction length);

    /** A fault that leaves the party fit for the next run. */
    IllegalStateException fault(String fault);

    /** A fault that ends the conversation. */
    IllegalStateException fail(String fault);
}
