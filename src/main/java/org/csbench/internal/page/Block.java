package org.csbench.internal.page;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.csbench.internal.io.TextTable;
import org.csbench.internal.text.Words;

/** A part of a page. All its text is plain, and each format escapes it. */
public sealed interface Block {
    /** Level 1 is the page's title. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /**
     * The first {@code textColumns} columns are set to the left, and the rest to the right.
     *
     * @param keys the {@link Key#name} of each row, or none
     */
    record Table(List<String> header, int textColumns, List<List<Entry>> rows, List<String> keys) implements Block {
        public Table(List<String> header, int textColumns, List<List<Entry>> rows) {
            this(header, textColumns, rows, List.of());
        }

        /** For a terminal. */
        public String text() {
            return TextTable.of(
                    Stream.concat(Stream.of(header), rows.stream().map(row -> row.stream()
                                    .map(entry -> Words.printable(entry.whole()))
                                    .toList()))
                            .toList(),
                    textColumns);
        }
    }

    /**
     * A figure. HTML holds the drawing, and the others name its file.
     *
     * @param file its path from the page, less the extension
     * @param keys the curves that a reader of the web page can choose
     */
    record Chart(String description, String file, Supplier<String> svg, List<Key> keys) implements Block {}

    /** A curve's entry in a legend. Its name tags its shapes in the drawing, and its rows in tables. */
    record Key(String name, String label, String colour, String dashes, boolean shown) {}

    /** Detail that a web page folds away, and that the short formats leave out. */
    record Folded(String id, String summary, List<Block> blocks) implements Block {}

    /** How an entry stands out. */
    enum Tone {
        PLAIN,
        BEST,

        MUTED,
        ALARM
    }

    /**
     * A cell of a table.
     *
     * @param aside a standard error, or nothing
     * @param order the number that it sorts by, or NaN to sort by its text
     * @param link the id of a {@link Folded} part, or nothing
     */
    record Entry(String text, String aside, Tone tone, double order, String link) {
        public static final Entry ABSENT = new Entry("–", "", Tone.MUTED, Double.POSITIVE_INFINITY, "");

        public static Entry of(String text) {
            return of(text, Tone.PLAIN);
        }

        public static Entry of(String text, Tone tone) {
            return new Entry(text, "", tone, Double.NaN, "");
        }

        public static Entry number(String text, double order) {
            return new Entry(text, "", Tone.PLAIN, order, "");
        }

        public Entry linkedTo(String id) {
            return order == Double.POSITIVE_INFINITY ? this : new Entry(text, aside, tone, order, id);
        }

        String whole() {
            return aside.isEmpty() ? text : text + " " + aside;
        }
    }
}
