package org.csbench.internal.output.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Set;

/** The key to the lines of some panels. It stands beside them, where it can hide no data. */
final class Legend {
    private static final int LINE = 12;
    private static final int SAMPLE = 22;
    private static final int WIDEST_LABEL = 170;
    private static final int MOST_COLUMNS = 4;

    private record Key(String label, Style style) {}

    private final List<Key> entries;

    Legend(List<Panel> panels) {
        entries = panels.stream()
                .flatMap(panel -> panel.series().stream())
                .filter(line -> line.form() == Series.Form.LINE && !line.label().isEmpty())
                .map(line -> new Key(line.label(), line.style()))
                .distinct()
                .toList();
    }

    boolean sameAs(Legend other) {
        return Set.copyOf(entries).equals(Set.copyOf(other.entries));
    }

    int width(int height) {
        return Math.min(MOST_COLUMNS, (entries.size() + lines(height) - 1) / lines(height)) * columnWidth();
    }

    private static int lines(int height) {
        return Math.max(1, (height - PanelPainter.TOP) / LINE);
    }

    private int columnWidth() {
        double widest = entries.stream()
                .map(Key::label)
                .mapToDouble(Lettering.SMALL::width)
                .reduce(0, Math::max);
        return SAMPLE + 12 + (int) Math.min(widest, WIDEST_LABEL);
    }

    int heightBelow(int width) {
        int columns = Math.max(1, width / columnWidth());
        return LINE * ((entries.size() + columns - 1) / columns);
    }

    void paintBelow(Graphics2D canvas, int top, int width) {
        int lines = Math.max(1, heightBelow(width) / LINE);
        int columns = (entries.size() + lines - 1) / lines;
        paint(canvas, Math.max(2, (width - columns * columnWidth()) / 2 + 4), top + 6, lines, columns);
    }

    void paint(Graphics2D canvas, int left, int top, int height) {
        paint(canvas, left, top + PanelPainter.TOP + 4, lines(height), MOST_COLUMNS);
    }

    private void paint(Graphics2D canvas, int left, int top, int lines, int columns) {
        int columnWidth = columnWidth();

        int shown = Math.min(entries.size(), lines * columns);
        for (int i = 0; i < shown; i++) {
            int x = left + i / lines * columnWidth;
            int y = top + i % lines * LINE;
            boolean overflow = i == shown - 1 && shown < entries.size();
            if (!overflow) {
                canvas.setColor(entries.get(i).style().paint());
                canvas.setStroke(entries.get(i).style().stroke());
                canvas.draw(new Line2D.Double(x, y, x + SAMPLE, y));
            }
            canvas.setColor(Color.BLACK);
            String label =
                    overflow ? (entries.size() - i) + " more" : entries.get(i).label();
            Lettering.SMALL.draw(canvas, Lettering.SMALL.within(label, WIDEST_LABEL), x + SAMPLE + 4, y + 3, 0);
        }
    }
}
