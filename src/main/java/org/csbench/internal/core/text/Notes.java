package org.csbench.internal.core.text;

/** Where remarks for the user go while data are read. */
public interface Notes {
    Notes NONE = remark -> {};

    void say(String remark);

    default void note(String text) {
        say("note: " + text);
    }

    default void warn(String text) {
        say("warning: " + text);
    }
}
