package org.csbench.internal.core.text;

/** Checks of what was given. Each builds its message even if it passes, so none belongs in the loop over rows. */
public final class Guards {
    private Guards() {}

    /** For an argument, whose caller adds the place that it came from. */
    public static void require(boolean holds, String cause) {
        if (!holds) {
            throw new IllegalArgumentException(cause);
        }
    }

    /** For a user's options or files. The message is printed as it stands. */
    public static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }
}
