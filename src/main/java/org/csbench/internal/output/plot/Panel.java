package org.csbench.internal.output.plot;

import java.util.List;
import java.util.stream.Stream;

/** One pair of axes and what is drawn on them. */
public record Panel(String title, Axis x, Axis y, List<Series> series, List<Guide> guides) {
    /** A thin grey line across the panel, with a note that may be empty. */
    public record Guide(boolean vertical, double value, String note) {}

    public Panel(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, List.of());
    }

    public Panel withVertical(double value, String note) {
        return with(new Guide(true, value, note));
    }

    public Panel withHorizontal(double value, String note) {
        return with(new Guide(false, value, note));
    }

    /** The same panel, with (a), (b) and so on before its title. */
    public Panel lettered(int index) {
        String letter = Character.toString('a' + index % 26).repeat(1 + index / 26);
        return new Panel("(" + letter + ") " + title, x, y, series, guides);
    }

    private Panel with(Guide guide) {
        List<Guide> all = Stream.concat(guides.stream(), Stream.of(guide)).toList();
        return new Panel(title, x, y, series, all);
    }
}
