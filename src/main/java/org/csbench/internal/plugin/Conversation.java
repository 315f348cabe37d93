package org.csbench.internal.plugin;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One party that answers the questions of docs/programs.md, each in turn. */
interface Conversation {
    /** Begins the answer of a program that cannot do what was asked, and can go on. */
    String ERROR = "error ";

    boolean isUsable();

    /** Asks, and reads the answer. The reader gives null for one that is not as expected. */
    <T> T ask(String question, String expected, Function<String, @Nullable T> reader);

    /** Sends values after the question, fills in the result, and gives the nanoseconds that the program reports. */
    long stream(String question, double seconds, double[] values, double[] result);

    /** A fault that leaves the party fit for the next run. */
    IllegalStateException fault(String fault);

    /** A fault that ends the conversation. */
    IllegalStateException fail(String fault);
}
