package org.csbench.internal.page;

import java.util.List;
import java.util.function.Supplier;

/** A part of a page. All its text is plain, and each format escapes it. */
public sealed interface Block {
    /** Level 1 is the page's title. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** The first {@code textColumns} columns are set to the left, and the rest to the right. */
    record Table(List<String> header, int textColumns, List<List<Entry>> rows) implements Block {}

    /** A figure, and its path from the page, less the extension. HTML holds the drawing; the others name the file. */
    record Picture(String description, String file, Supplier<String> svg) implements Block {}

    /** How an entry stands out. */
    enum Tone {
        PLAIN,
        BEST,
        NEAR,
        MUTED,
        ALARM
    }

    /** A cell of a table, with a standard error or other aside that may be empty. */
    record Entry(String text, String aside, Tone tone) {
        public static Entry of(String text) {
            return new Entry(text, "", Tone.PLAIN);
        }

        public static Entry of(String text, Tone tone) {
            return new Entry(text, "", tone);
        }

        String whole() {
            return aside.isEmpty() ? text : text + " " + aside;
        }
    }
}
