package org.csbench.internal.output.plot;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOConsumer;
import org.csbench.internal.core.text.BadInputException;
import org.csbench.internal.io.WholeFile;

/**
 * Rows of panels on one canvas. Each row has a legend at its right, or all share one if theirs would be the same.
 *
 * @param caption a line under the panels, or nothing
 * @param panelWidth the width of a panel with its axes, in points
 * @param printedWidth if above 0, the whole width in points; the legend then stands below the panels
 */
public record Figure(
        List<List<Panel>> rows, String caption, int panelWidth, int panelHeight, String title, int printedWidth) {
    public Figure(List<List<Panel>> rows, String caption, int panelWidth, int panelHeight) {
        this(rows, caption, panelWidth, panelHeight, "", 0);
    }

    /** The file name extensions that {@link #write} knows. */
    public static final List<String> FORMATS = List.of("png", "svg", "pdf");

    private static final int CAPTION_LINE = 11;
    private static final int TITLE_HEIGHT = 16;
    private static final int POINTS_PER_INCH = 72;
    private static final int NARROWEST_PANEL = 155;

    /** A figure of small panels, in rows of the given length. */
    public static Figure grid(List<Panel> panels, int columns) {
        List<List<Panel>> rows = new ArrayList<>();
        for (int first = 0; first < panels.size(); first += columns) {
            rows.add(panels.subList(first, Math.min(panels.size(), first + columns)));
        }
        return new Figure(rows, "", 240, 175);
    }

    public Figure withCaption(String text) {
        return new Figure(rows, text, panelWidth, panelHeight, title, printedWidth);
    }

    public Figure withPanelSize(int width, int height) {
        return new Figure(rows, caption, width, height, title, printedWidth);
    }

    public Figure withRows(List<List<Panel>> others) {
        return new Figure(others, caption, panelWidth, panelHeight, title, printedWidth);
    }

    public Figure withTitle(String text) {
        return new Figure(rows, caption, panelWidth, panelHeight, text, printedWidth);
    }

    /** Sets the figure at its printed size, so that no lettering shrinks. A row that does not fit is broken. */
    public Figure printedAt(double inches) {
        int width = (int) Math.round(POINTS_PER_INCH * inches);
        int columns = Math.max(1, Math.min(width / NARROWEST_PANEL, panelsWidth() / panelWidth));
        List<List<Panel>> broken =
                rows.stream().flatMap(row -> grid(row, columns).rows().stream()).toList();
        return new Figure(
                broken, caption, width / columns, Math.max(145, Math.min(230, 7 * width / columns / 10)), title, width);
    }

    /** Writes the file whole or not at all, in the format that its extension names. */
    public void write(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        IOConsumer<OutputStream> contents =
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
        int below = printedWidth > 0 ? allInOne().heightBelow(printedWidth) : 0;
        return new Dimension(
                width(),
                panelsBottom() + below + 4 + CAPTION_LINE * captionLines().size());
    }

    private int width() {
        List<Legend> legends = legends();
        IntStream widths = legends.stream().mapToInt(legend -> legend.width(legendHeight(legends)));
        return printedWidth > 0
                ? printedWidth
                : panelsWidth() + 4 + widths.max().orElse(0);
    }

    private int panelsBottom() {
        return (title.isEmpty() ? 0 : TITLE_HEIGHT) + rows.size() * panelHeight;
    }

    private List<String> captionLines() {
        return Lettering.SMALL.wrapped(caption, width() - 14);
    }

    private Legend allInOne() {
        return new Legend(rows.stream().flatMap(List::stream).toList());
    }

    void paint(Graphics2D canvas) {
        Dimension size = size();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, size.width, size.height);
        canvas.setColor(Color.BLACK);
        Lettering.TITLE.draw(canvas, Lettering.TITLE.within(title, size.width), size.width / 2.0, 13, 0.5);
        int top = title.isEmpty() ? 0 : TITLE_HEIGHT;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Graphics2D part = (Graphics2D) canvas.create();
                part.translate(column * panelWidth, top + row * panelHeight);
                new PanelPainter(rows.get(row).get(column), panelWidth, panelHeight).paint(part);
                part.dispose();
            }
        }
        List<Legend> legends = printedWidth > 0 ? List.of() : legends();
        for (int row = 0; row < legends.size(); row++) {
            legends.get(row).paint(canvas, panelsWidth() + 2, top + row * panelHeight, legendHeight(legends));
        }
        if (printedWidth > 0) {
            allInOne().paintBelow(canvas, panelsBottom(), printedWidth);
        }
        canvas.setColor(Color.DARK_GRAY);
        List<String> lines = captionLines();
        for (int line = 0; line < lines.size(); line++) {
            Lettering.SMALL.draw(
                    canvas, lines.get(line), 8, size.height - 5 - CAPTION_LINE * (lines.size() - 1 - line), 0);
        }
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
