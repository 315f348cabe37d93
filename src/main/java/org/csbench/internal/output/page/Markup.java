package org.csbench.internal.output.page;

import java.util.List;
import java.util.stream.Collectors;

/** A way to write a page. */
public abstract class Markup {

    public final String write(List<Block> blocks) {
        String title = blocks.get(0) instanceof Block.Heading heading ? heading.text() : "";
        return document(escaped(title), body(blocks) + "\n");
    }

    final String body(List<Block> blocks) {
        return blocks.stream().map(this::write).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    private String write(Block block) {
        if (block instanceof Block.Heading heading) {
            return heading(heading.level(), escaped(heading.text()));
        }
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph(escaped(paragraph.text()));
        }
        if (block instanceof Block.Folded folded) {
            return folded(folded);
        }
        if (block instanceof Block.Sections sections) {
            return sections(sections.sections());
        }
        return block instanceof Block.Table table ? table(table) : picture((Block.Chart) block);
    }

    String sections(List<Block.Section> sections) {
        return sections.stream().map(this::section).collect(Collectors.joining("\n\n"));
    }

    String section(Block.Section section) {
        return heading(2, escaped(section.title())) + "\n\n" + body(section.blocks());
    }

    /** A table's warnings, each between two pieces of markup. */
    final String warnings(Block.Table table, String before, String after) {
        return table.warnings().stream()
                .map(warning -> before + escaped(warning) + after)
                .collect(Collectors.joining());
    }

    /** The text on one line, with nothing in it that the format would act on. */
    final String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ")
                .codePoints()
                .mapToObj(this::escape)
                .collect(Collectors.joining());
    }

    abstract String escape(int character);

    String document(String title, String body) {
        return body;
    }

    abstract String heading(int level, String text);

    String paragraph(String text) {
        return text;
    }

    abstract String table(Block.Table table);

    abstract String picture(Block.Chart picture);

    String folded(Block.Folded folded) {
        return "";
    }
}
