package org.csbench.internal.harness.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.WholeFile;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Markdown;

/** {@code results/README.md}: the paper's claims, each judged from the stored summaries, and the figures. */
public final class ClaimsPage {
    /** The experiments that the page needs. */
    public static final List<String> EXPERIMENTS =
            List.of("figure1", "figure2", "figure3", "lbup-orders", "long-run", "width-cost");

    private static final List<String> TITLES = List.of(
            "Figure 1: wealth against the candidate mean",
            "Figure 2: a mean of 0.5",
            "Figure 3: a mean of 0.25",
            "LBUP of orders 1 to 5",
            "Ten million steps",
            "Width against cost");

    private ClaimsPage() {}

    public static Path write(Path root) {
        Manifest manifest = Manifest.read(root.resolve("figure2"));
        List<Block> page = new ArrayList<>(List.of(
                new Block.Heading(1, "The paper's claims, checked"),
                new Block.Paragraph(
                        "'csbench reproduce' writes this page from the summary.csv files beside it. The paper is Ryu and"
                                + " Bhatt, On Confidence Sequences for Bounded Random Processes via Universal Gambling Strategies."
                                + " Widths are means over seeds "
                                + manifest.experiment().seeds() + ", the paper's own streams, at δ = "
                                + Numbers.plain(
                                        manifest.experiment().designs().get(0).delta()) + "."),
                new Block.Heading(2, "Widths and wealth"),
                table(widthClaims(root)),
                new Block.Paragraph(
                        "UP has a Beta(1/2,1/2) prior and LBUP a uniform one, which is why a lower bound can give the"
                                + " narrower interval. The paper's plot hides this by flooring the difference at 1e-7."),
                new Block.Heading(2, "Time"),
                new Block.Paragraph(
                        "The paper timed Python. These rows time this implementation, with " + manifest.jvm() + " on "
                                + String.join(" and ", manifest.timedOn())
                                + ", and vary from run to run. It solves for an endpoint only"
                                + " when that moves, which is ever more seldom, so a slope can lie well below 1."),
                table(timeClaims(root)),
                new Block.Heading(2, "Beyond the paper"),
                table(newClaims(root))));
        for (int i = 0; i < EXPERIMENTS.size(); i++) {
            Path result = root.resolve(EXPERIMENTS.get(i));
            page.add(new Block.Heading(2, TITLES.get(i)));
            for (String file : Manifest.read(result).files()) {
                if (file.endsWith(".png") && !file.startsWith("ranking")) {
                    page.add(new Block.Chart(
                            TITLES.get(i),
                            EXPERIMENTS.get(i) + "/" + file.replace(".png", ""),
                            () -> "",
                            Optional.empty()));
                }
            }
        }
        Path file = root.resolve("README.md");
        WholeFile.write(file, new Markdown().write(page));
        return file;
    }

    static List<Claim> widthClaims(Path root) {
        Evidence paper = Evidence.read(root, "figure2", "figure3");
        Evidence orders = Evidence.read(root, "lbup-orders");
        return List.of(
                WidthClaims.tightest(paper, "UP is tightest", "no method of Figures 2 and 3 is narrower at any step"),
                WidthClaims.tightest(
                        orders,
                        "UP is tighter than LBUP, given the same prior",
                        "no LBUP(1..5) is narrower than UP(1,1) at any step"),
                WidthClaims.wealthIsBelow(root.resolve("figure1")),
                WidthClaims.horseRaceIsUp(paper),
                WidthClaims.horseRaceLoosens(paper),
                WidthClaims.firstOrderMatchesPrecise(paper),
                WidthClaims.higherOrdersBeatPrecise(paper.where(one -> !one.binary()), "on the Betas"),
                WidthClaims.higherOrdersBeatPrecise(paper.where(Evidence.Case::binary), "on binary data"),
                WidthClaims.higherOrderIsTighter(orders, 1),
                WidthClaims.higherOrderIsTighter(orders, 1_000),
                WidthClaims.hybridHasBoth(paper));
    }

    private static List<Claim> timeClaims(Path root) {
        Evidence paper = Evidence.read(root, "figure2", "figure3");
        return Stream.concat(TimeClaims.slopes(paper).stream(), Stream.of(TimeClaims.upIsFaster(paper)))
                .toList();
    }

    private static List<Claim> newClaims(Path root) {
        Evidence longRun = Evidence.read(root, "long-run");
        return List.of(
                WidthClaims.fastIsExact(longRun),
                WidthClaims.tightest(
                        longRun,
                        "UP is tightest up to ten million steps",
                        "no method of that figure is narrower than FastUP"),
                TimeClaims.lbupIsFasterEarly(Evidence.read(root, "figure2", "figure3")),
                TimeClaims.lbupIsStillWorthIt(longRun));
    }

    private static Block table(List<Claim> claims) {
        List<List<Block.Entry>> rows = claims.stream().map(Claim::row).toList();
        return new Block.Table(List.of("claim", "holds", "measured", "test"), 4, rows);
    }
}
