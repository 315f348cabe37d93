package org.csbench.internal.reader.select;

/** A cell is no number, for a reason whose words follow the cell's own. */
final class Unreadable extends Exception {
    static final String NO_NUMBER = "is not a number";
    private static final long serialVersionUID = 1;

    Unreadable(String cause) {
        super(cause, null, false, false);
    }

    static void refuseIf(boolean wrong, String cause) throws Unreadable {
        if (wrong) {
            throw new Unreadable(cause);
        }
    }
}
