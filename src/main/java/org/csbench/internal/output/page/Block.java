package org.csbench.internal.output.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TextTable;

/** A part of a page. All its text is plain, and each format escapes it. */
public sealed interface Block {
    /** Level 1 is the page's title. */
    record Heading(int level, String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** One for each line of a text. */
    static List<Block> paragraphs(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .<Block>map(Paragraph::new)
                .toList();
    }

    /**
     * The first {@code textColumns} columns are set to the left, and the rest to the right.
     *
     * @param keys the {@link Curve#name} of each row, or none
     * @param warnings what a reader must know, which every format prints under it
     */
    record Table(List<String> header, int textColumns, List<List<Entry>> rows, List<String> keys, List<String> warnings)
            implements Block {
        public Table(List<String> header, int textColumns, List<List<Entry>> rows) {
            this(header, textColumns, rows, List.of(), List.of());
        }

        /** The column that says what each row is about. */
        int nameColumn() {
            return Math.max(0, header.indexOf("method"));
        }

        /** For a terminal. */
        public String text() {
            List<List<String>> cells = new ArrayList<>(List.of(header));
            rows.forEach(row -> cells.add(
                    row.stream().map(Entry::whole).map(Words::printable).toList()));
            StringBuilder text = new StringBuilder(TextTable.of(cells, textColumns));
            warnings.forEach(warning -> text.append(Words.printable(warning)).append('\n'));
            return text.toString();
        }
    }

    /**
     * A figure. HTML holds the drawing, and the others name its file.
     *
     * @param file its path from the page, less the extension
     * @param plot what a web page draws anew as its reader chooses curves
     */
    record Chart(String description, String file, Supplier<String> svg, Optional<Plot> plot) implements Block {}

    /** Curves over one ascending x. */
    record Plot(String xTitle, String yTitle, List<Double> x, List<Curve> curves) {}

    /** Its name is the key of its rows in tables. */
    record Curve(String name, String label, String colour, List<Double> dashes, boolean shown, List<Double> y) {}

    /** Parts with a heading each, of which a web page shows one at a time. */
    record Sections(List<Section> sections) implements Block {}

    record Section(String id, String title, List<Block> blocks) {}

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
     * @param link the id of a {@link Folded} part, a {@link Section} or another entry, or nothing
     * @param id what links to it, or nothing
     */
    record Entry(String text, String aside, Tone tone, double order, String link, String id) {

        public static final Entry ABSENT = new Entry("–", "", Tone.MUTED, Double.POSITIVE_INFINITY, "", "");

        public static Entry of(String text) {
            return of(text, Tone.PLAIN);
        }

        public static Entry of(String text, Tone tone) {
            return new Entry(text, "", tone, Double.NaN, "", "");
        }

        public static Entry number(String text, double order) {
            return new Entry(text, "", Tone.PLAIN, order, "", "");
        }

        /** Absent if it is NaN. */
        public static Entry fixed(double value, int decimals) {
            return Double.isNaN(value) ? ABSENT : number(Numbers.fixed(value, decimals), value);
        }

        public static Entry plain(double value, int digits) {
            return Double.isNaN(value) ? ABSENT : number(Numbers.plain(value, digits), value);
        }

        public static Entry count(double value) {
            return Double.isNaN(value) ? ABSENT : number(Numbers.grouped((long) value), value);
        }

        public Entry withAside(String other) {
            return new Entry(text, other, tone, order, link, id);
        }

        public Entry withTone(Tone other) {
            return new Entry(text, aside, other, order, link, id);
        }

        public Entry withId(String other) {
            return new Entry(text, aside, tone, order, link, other);
        }

        public Entry linkedTo(String target) {
            return order == Double.POSITIVE_INFINITY ? this : new Entry(text, aside, tone, order, target, id);
        }

        String whole() {
            return aside.isEmpty() ? text : text + " " + aside;
        }
    }
}
