package org.csbench.internal.core.text;

/** Where remarks for the user go while data are read. */
public interface Notes {
    /** For a first look at a file. What it would say, or doubt, the real reading will. */
    Notes NONE = new Notes() {
        @Override
        public void say(String remark) {}

        @Override
        public void doubt(Sign sign, String seenAndRemedy) {}
    };

    void say(String remark);

    default void note(String text) {
        say("note: " + text);
    }

    default void warn(String text) {
        say("warning: " + text);
    }

    /** Refuses the data, and returns only if the user has trusted this sign. */
    default void doubt(Sign sign, String seenAndRemedy) {
        throw new BadInputException(seenAndRemedy + "; or overrule this check with --trust " + sign.word());
    }
}
