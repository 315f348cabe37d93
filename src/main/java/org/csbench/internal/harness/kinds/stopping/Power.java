package org.csbench.internal.harness.kinds.stopping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Report;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.output.page.Block;
import org.csbench.internal.output.page.Block.Entry;
import org.csbench.internal.output.plot.Axis;
import org.csbench.internal.output.plot.Panel;
import org.csbench.internal.output.plot.Series;

/** The share of runs in which a rule has rejected by each deadline: its power, or under the null its type I error. */
final class Power {
    private final Scene scene;
    private final Experiment.Goal rule;
    private final Curves shares;
    private final List<Long> deadlines;

    Power(Scene scene, Experiment.Goal rule) {
        this.scene = scene;
        this.rule = rule;
        shares = new Curves(
                scene.directory.resolve(StoppingKind.POWER),
                scene.experiment,
                List.of("distribution"),
                List.of("t", "share"),
                row -> row.text("rule").equals(rule.label()));
        deadlines = scene.experiment.at().isEmpty() ? List.of(scene.experiment.horizon()) : scene.experiment.at();
    }

    private double share(Design design, String method, Experiment.Origin law, long deadline) {
        return Curves.at(shares.of(design, method, law.name()), (double) deadline, "share");
    }

    void addTo(Report report) {
        List<String> methods = scene.experiment.methodNames();
        List<List<Entry>> rows = new ArrayList<>();
        for (Scene.Group group : scene.groups(scene.everything())) {
            for (long deadline : deadlines) {
                Stream<Entry> subject = Stream.of(
                        Entry.of(scene.title(group)),
                        Entry.of(rule.isNullOn(group.source()) ? StoppingTables.TYPE_I : "power"),
                        Entry.count((double) deadline));
                Stream<Entry> rates = methods.stream()
                        .map(method -> Entry.fixed(share(group.design(), method, group.source(), deadline), 3));
                rows.add(Stream.concat(subject, rates).toList());
            }
        }
        List<String> header = Stream.concat(
                        Stream.of("on", "measure", "by t"), methods.stream().map(scene::label))
                .toList();
        report.answer(
                "The share of runs in which the interval "
                        + (rule.aim() == Experiment.Aim.STOP_GAP ? "excludes a mean at a " : "") + rule.label() + ".",
                new Block.Table(header, 2, rows));
    }

    /** A panel for each design and deadline, against the distributions' means. */
    Stream<Panel> panels(FigurePlan plan) {
        List<Experiment.Origin> laws = plan.distributions(scene.experiment).stream()
                .sorted(Comparator.comparingDouble(Experiment.Origin::mean))
                .toList();
        double[] means = laws.stream().mapToDouble(Experiment.Origin::mean).toArray();
        return scene.experiment.designs().stream()
                .flatMap(design -> deadlines.stream().map(deadline -> {
                    List<Series> lines = plan.methods().stream()
                            .map(method -> scene.line(
                                    method,
                                    means,
                                    laws.stream()
                                            .mapToDouble(law -> share(design, method, law, deadline))
                                            .toArray()))
                            .toList();
                    return new Panel(
                                    rule.label() + " by t = " + Numbers.grouped(deadline)
                                            + scene.experiment.qualifier(design),
                                    Axis.linear("true mean"),
                                    Axis.linear("share of runs rejected").between(-0.03, 1.03),
                                    lines)
                            .withHorizontal(design.delta(), "δ");
                }));
    }
}
