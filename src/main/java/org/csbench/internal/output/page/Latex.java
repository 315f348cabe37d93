package org.csbench.internal.output.page;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A whole document for pdfLaTeX, whose tables can be lifted into a paper. */
public final class Latex extends Markup {
    /** Unicode's combining marks, and under each the command that sets it. */
    private static final String COMBINING =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0323\u0326\u0327";

    private static final String ACCENTS = "`'^~=u.\"rHvdcc";

    private static final List<String> SMALL_GREEK =
            List.of(("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu"
                            + " \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega")
                    .split(" ", -1));

    /** Unicode leaves a gap before sigma. */
    private static final List<String> CAPITAL_GREEK = List.of(
            "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P ? \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega"
                    .split(" ", -1));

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
            case '√' -> "$\\surd$";
            case '–' -> "--";
            case 'µ' -> "$\\mu$";
            case '±' -> "$\\pm$";
            case '×' -> "$\\times$";
            case '−' -> "$-$";
            case '≤' -> "$\\le$";
            case '≥' -> "$\\ge$";
            case '∞' -> "$\\infty$";
            case '’' -> "'";
            case 'ł' -> "{\\l}";
            case 'Ł' -> "{\\L}";
            case 'œ' -> "{\\oe}";
            case 'Œ' -> "{\\OE}";
            case 'ı' -> "{\\i}";
            default ->
                character < 0x7F
                                || (character <= 0xFF && Character.isLetter(character) && "ÐÞðþ".indexOf(character) < 0)
                        ? Character.toString(character)
                        : beyondLatin1(character);
        };
    }

    private static String beyondLatin1(int character) {
        if (character >= 'α' && character <= 'ω') {
            return "$" + SMALL_GREEK.get(character - 'α') + "$";
        }
        if (character >= 'Α' && character <= 'Ω') {
            return "$" + CAPITAL_GREEK.get(character - 'Α') + "$";
        }
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        int accent = parts.length() == 2 && parts.charAt(0) < 0x7F ? COMBINING.indexOf(parts.charAt(1)) : -1;
        return accent >= 0 && Character.isLetter(parts.charAt(0))
                ? "\\" + ACCENTS.charAt(accent) + "{" + parts.charAt(0) + "}"
                : String.format(Locale.ROOT, "{[U+%04X]}", character);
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
        return "\\fitted{%\n\\begin{tabular}" + rows(table, "l") + "\\end{tabular}}"
                + warnings(table, "\n\n{\\small ", "}");
    }

    /** The table alone, as wide as the column that inputs it. Its names wrap, and with more text it shrinks if it must. */
    public String tabular(Block.Table table) {
        String rows = rows(table, ">{\\raggedright\\arraybackslash}X") + "\\end{tabularx}";
        return "% Needs the packages booktabs, graphicx and tabularx.\n{\\footnotesize\\setlength{\\tabcolsep}{3pt}%\n"
                + (table.textColumns() - table.nameColumn() > 1
                        ? "\\resizebox{\\linewidth}{!}{\\begin{tabularx}{\\ifdim\\linewidth<330pt 330pt\\else\\linewidth\\fi}"
                                + rows + "}"
                        : "\\begin{tabularx}{\\linewidth}" + rows)
                + warnings(table, "\n\\par\\noindent ", "") + "}";
    }

    private String rows(Block.Table table, String wrapping) {
        return "{@{}" + "l".repeat(table.nameColumn()) + wrapping.repeat(table.textColumns() - table.nameColumn())
                + "r".repeat(table.header().size() - table.textColumns()) + "@{}}\n\\toprule\n"
                + table.header().stream().map(this::columnHeading).collect(Collectors.joining(" & ", "", " \\\\\n"))
                + "\\midrule\n"
                + table.rows().stream().map(this::row).collect(Collectors.joining()) + "\\bottomrule\n";
    }

    /** One that names its step is stacked, so that it is no wider than its numbers. */
    private String columnHeading(String text) {
        return escaped(text).replaceFirst("(.+) (at t =) (.+)", "\\\\shortstack[r]{$1\\\\\\\\$2\\\\\\\\$3}");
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
        return "\\fitted{\\includegraphics{" + picture.file() + "}}";
    }
}
