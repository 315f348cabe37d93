package org.csbench.internal.output.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csbench.internal.io.TextTable;

/** GitHub's Markdown, with columns padded so that it also reads well in a terminal. */
public final class Markdown extends Markup {
    private static final int WIDEST_PADDED = 40;

    @Override
    String escape(int character) {
        return switch (character) {
            case '<', '>', '&' -> new Html().escape(character);
            case '\\', '`', '*', '_', '[', ']', '|', '~', '$' -> "\\" + Character.toString(character);
            default -> Character.toString(character);
        };
    }

    @Override
    String heading(int level, String text) {
        return "#".repeat(level) + " " + text;
    }

    @Override
    String table(Block.Table table) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(table.header().stream().map(this::escaped).toList());
        table.rows().forEach(row -> rows.add(row.stream().map(this::entry).toList()));
        int[] widths = IntStream.of(TextTable.widths(rows, table.textColumns()))
                .map(width -> Integer.signum(width | 1)
                        * (Math.abs(width) > WIDEST_PADDED ? 3 : Math.max(3, Math.abs(width))))
                .toArray();
        IntFunction<String> rule = width -> "-".repeat(Math.abs(width) - 1) + (width < 0 ? "-" : ":");
        rows.add(1, IntStream.of(widths).mapToObj(rule).toList());
        return rows.stream()
                        .map(row -> "| " + TextTable.line(row, widths, " | ") + " |")
                        .collect(Collectors.joining("\n"))
                + warnings(table, "\n\n", "");
    }

    private String entry(Block.Entry entry) {
        String text = escaped(entry.whole());
        return entry.tone() == Block.Tone.BEST || entry.tone() == Block.Tone.ALARM ? "**" + text + "**" : text;
    }

    @Override
    String picture(Block.Chart picture) {
        return "![" + escaped(picture.description()) + "](" + picture.file() + ".png)";
    }
}
