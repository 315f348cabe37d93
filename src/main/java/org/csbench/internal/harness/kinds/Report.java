package org.csbench.internal.harness.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final StringBuilder printed = new StringBuilder();
    private final StringBuilder tabulars = new StringBuilder();

    public Report(Scene scene) {
        this.scene = scene;
    }

    public void answer(String caption, Block.Table table) {
        remark(scene.experiment.name() + ". " + caption);
        answers.add(table);
        printed.append(table.text());
        tabulars.append(new Latex().tabular(table)).append('\n');
    }

    void remark(String text) {
        answers.add(new Block.Paragraph(text));
        printed.append(Words.printable(text)).append('\n');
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
        return printed.toString();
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
        page.add(new Block.Paragraph("Distributions: " + String.join("; ", experiment.distributionNames()) + "."));
        WholeFile.write(scene.directory.resolve("table.tex"), tabulars.toString());
        WholeFile.write(scene.directory.resolve("report.md"), new Markdown().write(page));
        WholeFile.write(scene.directory.resolve("report.tex"), new Latex().write(page));
        WholeFile.write(scene.directory.resolve("report.html"), new Html().write(page));
    }
}
