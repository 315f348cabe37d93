package org.csbench.internal.output.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets text in Liberation Sans, which PDFBox carries, so that a figure looks the same on every machine. It has the
 * metrics of Arial and Helvetica, which a viewer of the SVG may use in its place.
 */
record Lettering(float size) {
    static final String FAMILY = "Liberation Sans";
    static final Lettering SMALL = new Lettering(8.5f);
    static final Lettering NORMAL = new Lettering(9.5f);
    static final Lettering TITLE = new Lettering(10.5f);

    /** Journals ask for no less, in points. */
    private static final float SMALLEST = 7;

    private static final Font FACE = Fonts.load();
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
    private static final Pattern SUPERSCRIPT = Pattern.compile("\\uFDD0([^\\uFDD1]*)\\uFDD1");

    private record Run(String text, Font font, double rise) {
        double width() {
            return font.getStringBounds(text, CONTEXT).getWidth();
        }
    }

    /** The width of one run of text in this family, if that has all its characters. */
    static OptionalDouble ownWidth(String run, float size) {
        return FACE.canDisplayUpTo(run) < 0
                ? OptionalDouble.of(new Run(run, FACE.deriveFont(size), 0).width())
                : OptionalDouble.empty();
    }

    double width(String text) {
        return runs(text).stream().mapToDouble(Run::width).sum();
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    String within(String text, double room) {
        String shown = text;
        for (int end = Math.min(text.length(), 200); end > 0 && width(shown) > room; end--) {
            shown = text.substring(0, end - 1) + "…";
        }
        return shown;
    }

    /** The text in lines that fit the room, broken at spaces. */
    List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** Draws on a baseline. An alignment of 0 starts the text at x, and one of 1 ends it there. */
    void draw(Graphics2D canvas, String text, double x, double baseline, double alignment) {
        double pen = x - alignment * width(text);
        for (Run run : runs(text)) {
            canvas.setFont(run.font());
            canvas.drawString(run.text(), (float) pen, (float) (baseline - run.rise()));
            pen += run.width();
        }
    }

    private List<Run> runs(String typed) {
        // XML has no way to write control characters or halves of a surrogate pair.
        String text = typed.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
        Font face = FACE.canDisplayUpTo(SUPERSCRIPT.matcher(text).replaceAll("$1")) < 0
                ? FACE
                : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        List<Run> runs = new ArrayList<>();
        Matcher raised = SUPERSCRIPT.matcher(text);
        int start = 0;
        while (raised.find()) {
            runs.add(new Run(text.substring(start, raised.start()), face.deriveFont(size), 0));
            runs.add(new Run(raised.group(1), face.deriveFont(Math.max(SMALLEST, 0.75f * size)), 0.42 * size));
            start = raised.end();
        }
        runs.add(new Run(text.substring(start), face.deriveFont(size), 0));
        runs.removeIf(run -> run.text().isEmpty());
        return runs;
    }
}
