package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Html;
import org.csbench.internal.output.page.Latex;
import org.csbench.internal.output.page.Markdown;
import org.csbench.internal.output.plot.Figure;

/** What a result says: the tables that are printed, and the pages that hold them with every detail. */
public final class Report {
    static final List<String> FILES = List.of("report.html", "report.md", "report.tex", "table.tex");

    public final Scene scene;
    private final List<Block> answers = new ArrayList<>();
    private final List<Block> details = new ArrayList<>();

    public Report(Scene scene) {
        this.scene = scene;
    }

    public void answer(String caption, Block.Table table) {
        answers.addAll(List.of(new Block.Paragraph(scene.experiment.name() + ". " + caption), table));
    }

    void remark(String text) {
        answers.add(new Block.Paragraph(text));
    }

    void detail(List<Block> blocks) {
        details.addAll(blocks);
    }

    /** None, if there is nothing to say. */
    public List<String> files() {
        return answers.isEmpty() ? List.of() : FILES;
    }

    /** For a terminal. */
    public String text() {
        return answers.stream()
                .map(block -> block instanceof Block.Table table
                        ? table.text()
                        : Words.printable(((Block.Paragraph) block).text()) + "\n")
                .collect(Collectors.joining());
    }

    public void write(Map<String, Figure> figures) {
        if (answers.isEmpty()) {
            return;
        }
        Experiment experiment = scene.experiment;
        List<Block> page = new ArrayList<>(List.of(new Block.Heading(1, experiment.title())));
        page.addAll(Block.paragraphs(experiment.about()));
        page.addAll(answers);
        figures.forEach((name, figure) -> {
            // A figure's further pages and the ranking's own figure would only repeat it.
            if (!name.contains("+") && !name.equals(RankingReport.FIGURE)) {
                page.add(new Block.Chart("The figure " + name, name, figure::svg, Optional.empty()));
            }
        });
        page.addAll(details);
        page.add(new Block.Heading(2, "Settings"));
        page.add(new Block.Paragraph(scene.settings() + " (" + experiment.seeds() + "); "
                + Numbers.grouped(experiment.horizon()) + " steps."));
        page.add(new Block.Paragraph("Methods: " + String.join("; ", experiment.methodNames()) + "."));
        page.add(new Block.Paragraph(experiment.distributions().stream()
                .map(Experiment.Origin::name)
                .collect(Collectors.joining("; ", "Distributions: ", "."))));
        String tables = answers.stream()
                .map(block -> block instanceof Block.Table table ? new Latex().tabular(table) + "\n" : "")
                .collect(Collectors.joining());
        WholeFile.write(scene.directory.resolve("table.tex"), tables);
        Map.of("md", new Markdown(), "tex", new Latex(), "html", new Html())
                .forEach((extension, markup) ->
                        WholeFile.write(scene.directory.resolve("report." + extension), markup.write(page)));
    }
}
