package org.csbench.internal.harness.experiment;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.csbench.internal.harness.claims.Claims;
import org.csbench.internal.harness.kinds.RankingReport;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.IoMessages;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Markdown;

/** The page that gathers the claims and figures of a paper's experiments. */
public record PaperPage(Path file, Paper paper) {
    /** What tells such a page from a user's own. */
    private static final String SIGNATURE = " writes this page from the ";

    /** Refuses to take the place of any other file. */
    public PaperPage {
        IoMessages.attempt("cannot read " + file, () -> {
            if (Files.exists(file)
                    && !Files.readString(file, StandardCharsets.ISO_8859_1).contains(SIGNATURE)) {
                throw Tenancy.foreign(file);
            }
        });
    }

    /** Takes the parts' finished results, which are beside the page. */
    public void write(List<Path> results) {
        List<Block> page = new ArrayList<>(List.of(new Block.Heading(1, paper.title())));
        page.addAll(Block.paragraphs(paper.about()));
        Set<String> machines = new TreeSet<>();
        for (Path result : results) {
            Manifest manifest = Manifest.read(result);
            Experiment experiment = manifest.experiment();
            manifest.timedOn().forEach(processor -> machines.add(manifest.jvm() + " on " + processor));
            page.add(new Block.Heading(2, experiment.title()));
            page.addAll(Block.paragraphs(experiment.about()));
            if (!experiment.claims().isEmpty()) {
                page.add(Claims.table(result));
            }
            for (String name : manifest.files()) {
                if (name.endsWith(".png") && !name.startsWith(RankingReport.FIGURE)) {
                    String figure = experiment.name() + "/" + name.replace(".png", "");
                    page.add(new Block.Chart(experiment.title(), figure, () -> "", Optional.empty()));
                }
            }
        }
        page.add(new Block.Heading(2, "How claims are judged"));
        page.add(
                new Block.Paragraph(
                        "A claim holds if it does so by two standard errors, paired by seed, or on every seed, in each comparison that it makes. It fails if one comparison goes against it by more than chance allows among so many. Otherwise it is unclear."));
        page.add(new Block.Paragraph(
                "csbench" + SIGNATURE + "results beside it. Times vary from run to run, and were taken with "
                        + String.join(" and ", machines) + "."));
        WholeFile.write(file, new Markdown().write(page));
    }
}
