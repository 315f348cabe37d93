package org.csbench.internal.harness.kinds.stopping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.csbench.internal.harness.kinds.Curves;
import org.csbench.internal.harness.kinds.Report;
import org.csbench.internal.harness.kinds.Scene;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.FigurePlan;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.TableReader;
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
        Predicate<TableReader.Row> own = row -> row.text("rule").equals(rule.label());
        shares = new Curves(scene, StoppingKind.POWER, List.of("distribution"), own, "t", "share");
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
                String measure = rule.isNullOn(group.source()) ? StoppingTables.TYPE_I : "power";
                List<Entry> row = new ArrayList<>(
                        List.of(Entry.of(scene.title(group)), Entry.of(measure), Entry.count((double) deadline)));
                methods.forEach(
                        method -> row.add(Entry.fixed(share(group.design(), method, group.source(), deadline), 3)));
                rows.add(row);
            }
        }
        List<String> header = new ArrayList<>(List.of("on", "measure", "by t"));
        methods.forEach(method -> header.add(scene.label(method)));
        String event = (rule.aim() == Experiment.Aim.STOP_GAP ? "excludes a mean at a " : "") + rule.label();
        report.answer("The share of runs in which the interval " + event + ".", new Block.Table(header, 2, rows));
    }

    /** A panel for each design and deadline, against the distributions' means. */
    Stream<Panel> panels(FigurePlan plan) {
        return scene.experiment.designs().stream()
                .flatMap(design -> deadlines.stream().map(deadline -> panel(plan, design, deadline)));
    }

    private Panel panel(FigurePlan plan, Design design, long deadline) {
        List<Experiment.Origin> laws = plan.distributions(scene.experiment).stream()
                .sorted(Comparator.comparingDouble(Experiment.Origin::mean))
                .toList();
        double[] means = laws.stream().mapToDouble(Experiment.Origin::mean).toArray();
        List<Series> lines = new ArrayList<>();
        for (String method : plan.methods()) {
            DoubleStream rejected = laws.stream().mapToDouble(law -> share(design, method, law, deadline));
            lines.add(scene.line(method, means, rejected.toArray()));
        }
        String title = rule.label() + " by t = " + Numbers.grouped(deadline) + scene.experiment.qualifier(design);
        Axis y = Axis.linear("share of runs rejected").between(-0.03, 1.03);
        return new Panel(title, Axis.linear("true mean"), y, lines).withHorizontal(design.delta(), "δ");
    }
}
