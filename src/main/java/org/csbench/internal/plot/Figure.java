package org.csbench.internal.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.text.BadInputException;

/**
 * Rows of panels on one canvas. Each row has a legend at its right, or all share one if theirs would be the same.
 *
 * @param caption a line under the panels, or nothing
 * @param panelWidth the width of a panel with its axes, in points
 */
public record Figure(List<List<Panel>> rows, String caption, int panelWidth, int panelHeight) {
    /** The file name extensions that {@link #write} knows. */
    public static final List<String> FORMATS = List.of("png", "svg", "pdf");

    private static final int CAPTION_HEIGHT = 16;

    /** A figure of small panels, in rows of the given length. */
    public static Figure grid(List<Panel> panels, int columns) {
        List<List<Panel>> rows = new ArrayList<>();
        for (int first = 0; first < panels.size(); first += columns) {
            rows.add(panels.subList(first, Math.min(panels.size(), first + columns)));
        }
        return new Figure(rows, "", 240, 175);
    }

    public Figure withCaption(String text) {
        return new Figure(rows, text, panelWidth, panelHeight);
    }

    public Figure withPanelSize(int width, int height) {
        return new Figure(rows, caption, width, height);
    }

    /** Writes the file whole or not at all, in the format that its extension names. */
    public void write(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        WholeFile.Contents contents =
                switch (name.substring(name.lastIndexOf('.') + 1)) {
                    case "png" -> out -> Encoders.png(this, out);
                    case "svg" -> out -> out.write(svg().getBytes(StandardCharsets.UTF_8));
                    case "pdf" -> out -> Encoders.pdf(this, out);
                    default -> throw new BadInputException(file + ": a figure's name must end in .png, .svg or .pdf");
                };
        WholeFile.write(file, contents);
    }

    /** One {@code svg} element, fit for a file or a web page. */
    public String svg() {
        return Encoders.svg(this);
    }

    Dimension size() {
        List<Legend> legends = legends();
        int legendWidth = legends.stream()
                .mapToInt(legend -> legend.width(legendHeight(legends)))
                .max()
                .orElse(0);
        int width = Math.max(panelsWidth() + legendWidth + 4, (int) Lettering.SMALL.width(caption) + 20);
        return new Dimension(width, rows.size() * panelHeight + 4 + (caption.isEmpty() ? 0 : CAPTION_HEIGHT));
    }

    void paint(Graphics2D canvas) {
        Dimension size = size();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, size.width, size.height);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Graphics2D part = (Graphics2D) canvas.create();
                part.translate(column * panelWidth, row * panelHeight);
                new PanelPainter(rows.get(row).get(column), panelWidth, panelHeight).paint(part);
                part.dispose();
            }
        }
        List<Legend> legends = legends();
        for (int row = 0; row < legends.size(); row++) {
            legends.get(row).paint(canvas, panelsWidth() + 2, row * panelHeight, legendHeight(legends));
        }
        canvas.setColor(Color.DARK_GRAY);
        Lettering.SMALL.draw(canvas, caption, 10, size.height - 6, 0);
    }

    private int panelsWidth() {
        return panelWidth * rows.stream().mapToInt(List::size).max().orElse(0);
    }

    private List<Legend> legends() {
        List<Legend> legends = rows.stream().map(Legend::new).toList();
        return legends.stream().allMatch(legend -> legend.sameAs(legends.get(0)))
                ? legends.stream().limit(1).toList()
                : legends;
    }

    private int legendHeight(List<Legend> legends) {
        return legends.size() == 1 ? rows.size() * panelHeight : panelHeight;
    }
}
