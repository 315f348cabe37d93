package org.csbench.internal.core.text;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where remarks for the user go while data are read. */
public interface Notes {
    /** For a first look at a file. What it would say, or doubt, the real reading will. */
    Notes NONE = of(remark -> {}, sign -> true);

    static Notes of(Consumer<String> remarks, Predicate<Sign> trusted) {
        return new Notes() {
            @Override
            public void say(String remark) {
                remarks.accept(remark);
            }

            @Override
            public boolean trusts(Sign sign) {
                return trusted.test(sign);
            }
        };
    }

    void say(String remark);

    default void note(String text) {
        say("note: " + text);
    }

    default void warn(String text) {
        say("warning: " + text);
    }

    default boolean trusts(Sign sign) {
        return false;
    }

    /** Refuses the data, and returns only if the user has trusted this sign. */
    default void doubt(Sign sign, String seenAndRemedy) {
        refuseIf(!trusts(sign), seenAndRemedy + "; or overrule this check with --trust " + sign.word());
    }
}
