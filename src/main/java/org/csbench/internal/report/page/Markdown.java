package org.csbench.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** GitHub's Markdown, with columns padded so that it also reads well in a terminal. */
public final class Markdown extends Format {
    private static final int WIDEST_PADDED = 40;

    @Override
    String escape(int character) {
        return switch (character) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '\\', '`', '*', '_', '[', ']', '|', '~', '$' -> "\\" + Character.toString(character);
            default -> Character.toString(character);
        };
    }

    @Override
    String document(String title, String body) {
        return body;
    }

    @Override
    String heading(int level, String text) {
        return "#".repeat(level) + " " + text;
    }

    @Override
    String paragraph(String text) {
        return text;
    }

    @Override
    String table(Block.Table table) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.header().stream().map(this::escaped).toList());
        table.rows().forEach(row -> rows.add(row.stream().map(this::entry).toList()));
        int[] widths = IntStream.range(0, table.header().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .map(width -> width > WIDEST_PADDED ? 3 : Math.max(3, width))
                .toArray();
        rows.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(column -> "-".repeat(widths[column] - 1) + (column < table.textColumns() ? "-" : ":"))
                        .toList());
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> {
                            String padding = " "
                                    .repeat(Math.max(
                                            0, widths[column] - row.get(column).length()));
                            return column < table.textColumns() ? row.get(column) + padding : padding + row.get(column);
                        })
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.joining("\n"));
    }

    private String entry(Block.Entry entry) {
        String text = escaped(entry.whole());
        return entry.tone() == Block.Tone.BEST || entry.tone() == Block.Tone.ALARM ? "**" + text + "**" : text;
    }

    @Override
    String picture(Block.Picture picture) {
        return "![" + escaped(picture.description()) + "](" + picture.file() + ".png)";
    }
}
