package org.csbench.internal.page;

import java.util.List;
import org.csbench.internal.io.yaml.Node;

/** One page that needs no other file, no script and no network. */
public final class Html extends Markup {
    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff; margin: 2rem auto;
                   max-width: 84rem; padding: 0 1rem }
            p { max-width: 52rem }
            h2 { margin-top: 2.2rem }
            .wide { overflow-x: auto }
            table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums }
            th, td { padding: 2px 9px; text-align: right; border-bottom: 1px solid #e4e4e4 }
            td { white-space: nowrap }
            th { border-bottom: 2px solid #444; vertical-align: bottom }
            tbody tr:hover { background: #f4f4f4 }
            small { color: #595959 }
            svg { margin-top: 1.5rem; width: 100%; max-width: 70rem; height: auto }
            .text { text-align: left }
            .best { font-weight: 700; background: #bfe0f5 }
            .near { background: #e8f4fb }
            .muted { color: #6b6b6b; font-style: italic }
            .alarm { color: #8f2d00; font-weight: 700; background: #fde5d7 }
            </style>
            """;

    @Override
    String escape(int character) {
        return switch (character) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '"' -> "&quot;";
            default -> Character.toString(character);
        };
    }

    @Override
    String document(String title, String body) {
        return HEAD + "<title>" + title + "</title>\n\n" + body + "</html>\n";
    }

    @Override
    String heading(int level, String text) {
        return "<h" + level + ">" + text + "</h" + level + ">";
    }

    @Override
    String paragraph(String text) {
        return "<p>" + text + "</p>";
    }

    @Override
    String table(Block.Table table) {
        StringBuilder html = new StringBuilder("<div class=\"wide\"><table>\n<thead>");
        html.append(row(
                        "th",
                        table,
                        table.header().stream().map(Block.Entry::of).toList()))
                .append("</thead><tbody>\n");
        table.rows().forEach(row -> html.append(row("td", table, row)).append('\n'));
        return html.append("</tbody></table></div>").toString();
    }

    private String row(String tag, Block.Table table, List<Block.Entry> entries) {
        StringBuilder html = new StringBuilder("<tr>");
        for (int column = 0; column < entries.size(); column++) {
            Block.Entry entry = entries.get(column);
            String tone = entry.tone() == Block.Tone.PLAIN ? "" : Node.word(entry.tone());
            String classes = ((column < table.textColumns() ? "text " : "") + tone).strip();
            String text = escaped(entry.text());
            html.append('<')
                    .append(tag)
                    .append(classes.isEmpty() ? ">" : " class=\"" + classes + "\">")
                    .append(tag.equals("th") ? text.replace("(", "<wbr>(") : text)
                    .append(entry.aside().isEmpty() ? "" : " <small>" + escaped(entry.aside()) + "</small>")
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        return html.append("</tr>").toString();
    }

    @Override
    String picture(Block.Picture picture) {
        return "<div role=\"img\" aria-label=\"" + escaped(picture.description()) + "\">"
                + picture.svg().get() + "</div>";
    }
}
