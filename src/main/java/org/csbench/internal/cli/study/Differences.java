package org.csbench.internal.cli.study;

import java.io.PrintWriter;
import java.util.function.Consumer;

/** Prints the first differences of each result and counts all, for {@code verify} and {@code diff}. */
final class Differences implements Consumer<String> {
    private static final int SHOWN = 50;

    private final PrintWriter out;
    private final String subject;
    private long count;

    Differences(PrintWriter out, String subject) {
        this.out = out;
        this.subject = subject;
    }

    @Override
    public void accept(String difference) {
        if (count++ < SHOWN) {
            out.println(difference);
        }
    }

    /** Prints the verdict, and says whether all agreed. */
    boolean conclude(long compared) {
        out.println(subject + ": " + compared + " values compared, "
                + (count == 0 ? "all agree" : count + (count == 1 ? " difference" : " differences"))
                + (count > SHOWN ? " (the first " + SHOWN + " are shown)" : ""));
        return count == 0;
    }
}
