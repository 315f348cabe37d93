package org.csbench.internal.page;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A whole document for pdfLaTeX, whose tables can be lifted into a paper. */
public final class Latex extends Markup {
    private static final String PREAMBLE =
            """
            \\documentclass{article}
            \\usepackage[margin=20mm]{geometry}
            \\usepackage{booktabs,graphicx}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{6pt}
            \\setlength{\\tabcolsep}{4pt}
            \\newsavebox{\\held}
            \\newcommand{\\fitted}[1]{\\sbox{\\held}{\\small#1}%
              \\ifdim\\wd\\held>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\held}}\\else\\usebox{\\held}\\fi}
            \\begin{document}

            """;

    @Override
    String escape(int character) {
        return switch (character) {
            case '\\' -> "$\\backslash$";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '{', '}', '$', '&', '#', '%', '_' -> "\\" + Character.toString(character);
            case '<', '>', '|' -> "$" + Character.toString(character) + "$";
            // At the start of a row, these would be taken as arguments of the line break before it.
            case '[', '*' -> "{" + Character.toString(character) + "}";
            case 'δ' -> "$\\delta$";
            case 'σ' -> "$\\sigma$";
            case '√' -> "$\\surd$";
            case '–' -> "--";
            case 'µ' -> "$\\mu$";
            case '±' -> "$\\pm$";
            case '×' -> "$\\times$";
            case '−' -> "$-$";
            default ->
                character < 0x7F
                                || (character <= 0xFF && Character.isLetter(character) && "ÐÞðþ".indexOf(character) < 0)
                        ? Character.toString(character)
                        : String.format(Locale.ROOT, "{[U+%04X]}", character);
        };
    }

    @Override
    String document(String title, String body) {
        return PREAMBLE + body + "\n\\end{document}\n";
    }

    @Override
    String heading(int level, String text) {
        return "\\" + "sub".repeat(level - 1) + "section*{" + text + "}";
    }

    @Override
    String table(Block.Table table) {
        return "\\fitted{%\n\\begin{tabular}" + rows(table, "l") + "\\end{tabular}}";
    }

    /** The table alone, as wide as the column that inputs it. Its last text column wraps. */
    public String tabular(Block.Table table) {
        return "% Needs the packages booktabs and tabularx.\n{\\footnotesize\\setlength{\\tabcolsep}{3pt}%\n\\begin{tabularx}{\\linewidth}"
                + rows(table, ">{\\raggedright\\arraybackslash}X") + "\\end{tabularx}}";
    }

    private String rows(Block.Table table, String lastTextColumn) {
        return "{@{}" + "l".repeat(table.textColumns() - 1) + lastTextColumn
                + "r".repeat(table.header().size() - table.textColumns()) + "@{}}\n\\toprule\n"
                + row(table.header().stream().map(Block.Entry::of).toList()) + "\\midrule\n"
                + table.rows().stream().map(this::row).collect(Collectors.joining()) + "\\bottomrule\n";
    }

    private String row(List<Block.Entry> entries) {
        return entries.stream()
                .map(entry -> switch (entry.tone()) {
                    case BEST -> "\\textbf{" + escaped(entry.whole()) + "}";
                    case MUTED, ALARM -> "\\emph{" + escaped(entry.whole()) + "}";
                    case PLAIN -> escaped(entry.whole());
                })
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    @Override
    String picture(Block.Chart picture) {
        return "\\includegraphics{" + picture.file() + "}";
    }
}
