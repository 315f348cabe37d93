package org.csbench.internal.output.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.Json;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;

/** One page that needs no other file and no network. Its script adds sorting, a choice of curves, links to a view and downloads. */
public final class Html extends Markup {
    /** A cell with more characters than this needs a wider column. */
    private static final int PROSE = 60;

    private static final String SCRIPT = resource("page.js");

    private static final String HEAD =
            """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
            <style>
            %s</style>
            """
                    .formatted(
                            Base64.getEncoder()
                                    .encodeToString(Digests.sha256().digest(SCRIPT.getBytes(StandardCharsets.UTF_8))),
                            resource("page.css"));

    private static String resource(String name) {
        return Bundled.text("page/" + name).replace("\r", "");
    }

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
        return HEAD + "<title>" + title + "</title>\n\n" + body + "<script>" + SCRIPT + "</script>\n</html>\n";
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
        List<Block.Entry> header = table.header().stream().map(Block.Entry::of).toList();
        StringBuilder html = new StringBuilder("<div class=\"table\"><div class=\"wide\"><table>\n<thead>");
        html.append(row("th", "", table, header)).append("</thead><tbody>\n");
        for (int row = 0; row < table.rows().size(); row++) {
            String key = table.keys().isEmpty() ? "" : table.keys().get(row);
            html.append(row("td", key, table, table.rows().get(row))).append('\n');
        }
        return html + "</tbody></table></div>" + warnings(table, "<p class=\"warning\">", "</p>") + "</div>";
    }

    private String row(String tag, String key, Block.Table table, List<Block.Entry> entries) {
        StringBuilder html = new StringBuilder("<tr" + attribute("data-row", key) + ">");
        for (int column = 0; column < entries.size(); column++) {
            Block.Entry entry = entries.get(column);
            String side = column < table.textColumns() ? "text " : "";
            String length = entry.text().length() > PROSE ? "prose " : "";
            String tone = entry.tone() == Block.Tone.PLAIN ? "" : Node.word(entry.tone());
            String classes = side + (column == table.nameColumn() ? "name " : length) + tone;
            String order = attribute("data-order", Numbers.rounded(entry.order(), Numbers.DERIVED_DIGITS));
            // A name may break between its arguments, and so need never break inside a number.
            String text = escaped(entry.text()).replaceAll("(?<=,(?!\\d{3}\\b))(?=\\S)", "<wbr>");
            html.append("<" + tag + attribute("id", entry.id()) + attribute("class", classes.strip()) + order + ">")
                    .append(entry.link().isEmpty() ? text : link(entry.link(), text))
                    .append(entry.aside().isEmpty() ? "" : " <small>" + escaped(entry.aside()) + "</small>")
                    .append("</" + tag + ">");
        }
        return html + "</tr>";
    }

    private String link(String id, String html) {
        return "<a" + attribute("href", "#" + id) + ">" + html + "</a>";
    }

    private String attribute(String name, String value) {
        return value.isEmpty() ? "" : " " + name + "=\"" + escaped(value) + "\"";
    }

    /** The id is inside, since a browser unfolds what a link points into. */
    @Override
    String folded(Block.Folded folded) {
        return "<details><summary>" + escaped(folded.summary()) + "</summary><div" + attribute("id", folded.id()) + ">"
                + body(folded.blocks()) + "</div></details>";
    }

    @Override
    String picture(Block.Chart chart) {
        String plot = chart.plot().map(Json::compact).orElse("");
        String drawing = chart.svg().get();
        // Every drawing numbers its clipping paths from 1, and they share a page.
        String own = drawing.replaceAll(
                "(?<= id=\"|url\\(#)clipPath", "clip" + Integer.toHexString(drawing.hashCode()) + "-");
        return "<figure role=\"img\"" + attribute("aria-label", chart.description()) + attribute("data-plot", plot)
                + ">" + own + "</figure>";
    }

    @Override
    String sections(List<Block.Section> sections) {
        List<String> links = sections.stream()
                .map(section -> link(section.id(), escaped(section.title())))
                .toList();
        return "<nav>" + String.join("\n", links) + "</nav>\n" + super.sections(sections);
    }

    @Override
    String section(Block.Section section) {
        return "<section" + attribute("id", section.id()) + ">" + super.section(section) + "</section>";
    }
}
