package org.csbench.internal.harness.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Words;
import org.csbench.internal.harness.claims.ClaimKeys;
import org.csbench.internal.harness.kinds.FigureKeys;
import org.csbench.internal.harness.kinds.Kind;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Seeds;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Reads an experiment, and checks all of it before anything runs. It starts no method. */
public final class ExperimentFile {
    static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "name title about kind problem horizon seeds distributions methods except include sets styles delta population side plan figures claims"
                                    .split(" ", -1)),
                    Kinds.ALL.stream().flatMap(kind -> kind.keys.stream()).distinct())
            .toList();

    private final Problem problem;
    private final String additions;
    private final Consumer<String> notes;
    private final Node root;
    private final Fields fields;
    private final NamedSets sets;
    private final Path base;
    private final Kind kind;
    private final long horizon;
    private final List<Design> designs;
    private final List<Scenario> scenarios = new ArrayList<>();

    private ExperimentFile(Path file, Node root, Registry registry, Consumer<String> notes) {

        this.notes = notes;
        this.root = root;
        fields = new Fields(root, "an experiment", KEYS);
        problem = registry.problem(fields);
        additions = registry.additions();
        sets = new NamedSets(file, fields, problem);
        base = file.resolveSibling("");
        kind = fields.optional("kind")
                .map(node -> node.choice("kind", Kinds.ALL, each -> each.name))
                .orElse(Kinds.ALL.get(0));
        designs = Design.read(fields);
        if (Design.endsAtPlan(fields)) {
            fields.required("plan");
        }
        horizon = Design.endsAtPlan(fields)
                ? designs.stream().mapToLong(Design::plan).max().orElseThrow()
                : Values.whole(fields.required("horizon"), "horizon", Experiment.LONGEST_HORIZON);
        long population = designs.stream().mapToLong(Design::population).max().orElse(0);
        if (population > 0 && horizon > population) {
            throw fields.required("horizon").fault("the horizon cannot be past the population of " + population);
        }
    }

    public static Study read(Path file, Registry registry, Consumer<String> notes) {
        return read(file, sourceOf(file), YamlFile.read(file), registry, notes);
    }

    /** A pipe is no source, since one path can serve many experiments. */
    static String sourceOf(Path file) {
        return Files.isRegularFile(file) ? file.toAbsolutePath().toString() : "";
    }

    static Study read(Path file, String source, Node root, Registry registry, Consumer<String> notes) {
        return new ExperimentFile(file, root, registry, notes).study(source);
    }

    private Study study(String source) {
        KEYS.forEach(this::refuseIfForeign);
        if (!problem.testbed().hasEndpoints()) {
            fields.forbid("stop-excludes", "needs an interval, so give a region 'stop-width'");
        }
        Node nameNode = fields.required("name");
        String name = Values.at(
                nameNode, () -> Experiment.fileName(Normalizer.normalize(nameNode.text("name"), Normalizer.Form.NFC)));

        Seeds seeds = seeds();
        Map<String, Experiment.Origin> sources = distributions();
        Map<String, Experiment.Contender> contenders = methods();
        Kind.Names names = new OwnNames(sources, List.copyOf(contenders.keySet()));
        Kind.Particulars own = kind.read(fields, names, horizon);
        FigureKeys figures = new FigureKeys(names, kind.views, own);
        Experiment experiment = Values.at(
                root,
                () -> new Experiment(
                        name,
                        fields.text("title", name),
                        fields.text("about", ""),
                        kind.name,
                        problem.name(),
                        designs,
                        horizon,
                        Design.endsAtPlan(fields),
                        seeds,
                        List.copyOf(sources.values()),
                        List.copyOf(contenders.values()),
                        own.at(),
                        own.goals(),
                        own.baseline(),
                        fields.choice("errors", Experiment.Judging.SEEDS),
                        fields.optional("figures").map(figures::plans).orElse(List.of()),
                        fields.optional("claims")
                                .map(new ClaimKeys(kind, names, horizon)::claims)
                                .orElse(List.of()),
                        sets.styles()));
        return new Study(experiment, base, source);
    }

    private void refuseIfForeign(String key) {
        List<String> owners = Kinds.ALL.stream()
                .filter(owner -> owner.keys.contains(key))
                .map(each -> each.name)
                .toList();
        if (!owners.isEmpty() && !owners.contains(kind.name)) {
            fields.forbid(key, "needs kind: " + String.join(" or ", owners));
        }
    }

    private Seeds seeds() {
        Node node = fields.required("seeds");

        StringJoiner all = new StringJoiner(",");
        for (Node item : Values.some(node, "seeds")) {
            String text = Values.spelledOut(item.text("a seed"));
            if (!text.matches("\\d{1,9}(\\.\\.\\d{1,9})?")) {
                Values.at(item, () -> Seeds.parse(text));
            }
            all.add(text);
        }
        return Values.at(node, () -> Seeds.parse(all.toString()));
    }

    private Map<String, Experiment.Origin> distributions() {
        Map<String, Experiment.Origin> sources = new LinkedHashMap<>();
        for (NamedSets.Name name : sets.names(fields.required("distributions"), "distributions")) {
            Scenario scenario = scenario(name);
            for (Design design : designs) {
                scenario.lack(design, horizon).ifPresent(lack -> {
                    throw name.origin().fault(Words.quote(name.text()) + " " + lack);
                });
            }
            scenarios.add(scenario);
            sources.putIfAbsent(scenario.origin().name(), scenario.origin());
        }
        return sources;
    }

    private Scenario scenario(NamedSets.Name name) {
        return Values.at(name.origin(), () -> problem.scenario(name.text(), base, horizon));
    }

    private Map<String, Experiment.Contender> methods() {
        double budget = fields.optional("max-seconds")
                .map(node -> Values.positive(node, "max-seconds", Double.POSITIVE_INFINITY))
                .orElse(Double.POSITIVE_INFINITY);
        Map<String, Experiment.Contender> contenders = new LinkedHashMap<>();

        List<String> excepted = fields.optional("except")
                .map(node -> sets.methods(node, "except"))
                .orElse(List.of());
        for (NamedSets.Name name : sets.names(fields.required("methods"), "methods")) {
            String canonical = sets.canonical(name);
            if (excepted.contains(canonical)) {
                continue;
            }
            MethodInfo info = problem.describe(canonical);
            Optional<String> lack = designs.get(0)
                    .lack(info)
                    .or(() -> kind.lack(info))
                    .or(() -> scenarios.stream()
                            .flatMap(scenario -> scenario.declines(canonical).stream())
                            .findFirst());
            if (lack.isEmpty()) {
                // Adding a plug-in leaves the stored runs of other methods good.
                String fingerprint = problem.isAdded(canonical) ? additions : "";
                long reach = scenarios.stream()
                        .mapToLong(scenario -> scenario.reach(canonical))
                        .reduce(affordable(info.cost(), budget), Math::min);
                contenders.putIfAbsent(
                        canonical,
                        new Experiment.Contender(
                                canonical, info.label(), reach, fingerprint, !info.has(Feature.INVALID)));
            } else if (name.explicit()) {
                throw name.origin().fault("method '" + canonical + "' " + lack.get());
            } else {
                notes.accept("left out: " + canonical + " " + lack.get());
            }
        }

        return contenders;
    }

    /** The horizon, or else the greatest power of ten that the declared cost fits into the budget. */
    private long affordable(Cost cost, double budget) {
        if (cost.seconds(horizon) <= budget) {
            return horizon;
        }
        long steps = 1;
        while (cost.seconds(10 * steps) <= budget && 10 * steps < horizon) {
            steps *= 10;
        }
        return steps;
    }

    private final class OwnNames implements Kind.Names {
        private final Map<String, Experiment.Origin> distributions;
        private final List<String> methods;

        OwnNames(Map<String, Experiment.Origin> distributions, List<String> methods) {
            this.distributions = distributions;
            this.methods = methods;
        }

        @Override
        public String method(Node node) {
            return among(methods, "methods", new NamedSets.Name(node.text("baseline"), node, true));
        }

        @Override
        public Collection<Experiment.Origin> origins() {
            return distributions.values();
        }

        @Override
        public List<String> subset(Fields row, String key) {
            List<String> all = key.equals("distributions") ? List.copyOf(distributions.keySet()) : methods;
            return row.optional(key)
                    .map(node -> sets.names(node, key).stream()
                            .filter(name -> name.explicit() || all.contains(name.text()))
                            .map(name -> among(all, key, name))
                            .distinct()
                            .toList())
                    .orElse(all);
        }

        private String among(List<String> all, String key, NamedSets.Name name) {
            String text = key.equals("distributions") ? scenario(name).origin().name() : sets.canonical(name);
            if (!all.contains(text)) {
                throw name.origin()
                        .fault(Words.quote(text) + " is not among the experiment's "
                                + (key.equals("than") ? "methods" : key));
            }
            return text;
        }
    }
}
