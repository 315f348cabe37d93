package org.csbench.internal.experiment;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.internal.distributions.Distribution;
import org.csbench.internal.distributions.Distributions;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.FigurePlan;
import org.csbench.internal.results.Kind;
import org.csbench.internal.results.Rules;
import org.csbench.internal.results.Seeds;
import org.csbench.internal.text.Words;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Reads an experiment, and checks all of it before anything runs. It starts no method. */
public final class ExperimentFile {
    static final List<String> KEYS = List.of(
            "name",
            "kind",
            "delta",
            "horizon",
            "seeds",
            "distributions",
            "methods",
            "except",
            "population",
            "max-seconds",
            "at",
            "baseline",
            "figures",
            "stop-width",
            "stop-excludes",
            "include",
            "sets",
            "styles");

    private static final int MOST_STEPS = 1_000;
    private static final int MOST_RULES = 10;

    private final Registry registry;
    private final Consumer<String> notes;
    private final Node root;
    private final Fields fields;
    private final NamedSets shared;
    private final Path base;
    private final Kind kind;
    private final long horizon;
    private final long population;

    private ExperimentFile(Path file, Registry registry, Consumer<String> notes) {
        this.registry = registry;
        this.notes = notes;
        root = YamlFile.read(file);
        fields = new Fields(root, "an experiment", KEYS);
        shared = new NamedSets(file, fields, registry.methods());
        base = file.getFileSystem().equals(FileSystems.getDefault()) ? file.resolveSibling("") : Path.of("");
        kind = fields.optional("kind")
                .map(node -> node.choice("kind", Kind.values()))
                .orElse(Kind.WIDTHS);
        population = fields.optional("population")
                .map(node -> Values.whole(node, "population", Experiment.LONGEST_HORIZON))
                .orElse(0L);
        horizon = Values.whole(fields.required("horizon"), "horizon", Experiment.LONGEST_HORIZON);
        if (population > 0 && horizon > population) {
            throw fields.required("horizon").fault("the horizon cannot be past the population of " + population);
        }
    }

    public static Study read(Path file, Registry registry, Consumer<String> notes) {
        return new ExperimentFile(file, registry, notes).study();
    }

    private Study study() {
        onlyFor("baseline", Kind.WIDTHS);
        onlyFor("figures", Kind.WIDTHS);
        onlyFor("at", Kind.WIDTHS, Kind.WEALTH);
        onlyFor("max-seconds", Kind.WIDTHS, Kind.COVERAGE);
        onlyFor("stop-width", Kind.STOPPING);
        onlyFor("stop-excludes", Kind.STOPPING);
        Node nameNode = fields.required("name");
        String name = Values.at(
                nameNode, () -> Rules.fileName(Normalizer.normalize(nameNode.text("name"), Normalizer.Form.NFC)));
        List<Double> deltas = fields.optional("delta")
                .map(node -> Values.fractions(node, "delta"))
                .orElse(List.of(0.05));
        Seeds seeds = seeds();
        List<Experiment.Origin> sources = distributions();
        List<Experiment.Contender> contenders = methods();
        FigureKeys figures = new FigureKeys(shared, registry.methods(), base, sources, contenders);
        String baseline = fields.optional("baseline").map(figures::method).orElse("");
        List<FigurePlan> plans = fields.optional("figures")
                .map(node -> figures.plans(node, !baseline.isEmpty()))
                .orElse(List.of());
        Experiment experiment = Values.at(
                root,
                () -> new Experiment(
                        name,
                        kind,
                        deltas,
                        horizon,
                        seeds,
                        sources,
                        contenders,
                        population,
                        steps(),
                        stopRules(),
                        baseline,
                        plans,
                        shared.styles()));
        return new Study(experiment, base);
    }

    private void onlyFor(String key, Kind... kinds) {
        if (!List.of(kinds).contains(kind)) {
            fields.forbid(key, "needs kind: " + Stream.of(kinds).map(Node::word).collect(Collectors.joining(" or ")));
        }
    }

    private Seeds seeds() {
        Node node = fields.required("seeds");
        List<Node> items = Values.some(node, "seeds");
        StringJoiner all = new StringJoiner(",");
        for (Node item : items) {
            String text = item.text("a seed");
            if (!text.matches("\\d{1,9}(\\.\\.\\d{1,9})?")) {
                Values.at(item, () -> Seeds.parse(text));
            }
            all.add(text);
        }
        return Values.at(node, () -> Seeds.parse(all.toString()));
    }

    private List<Experiment.Origin> distributions() {
        Map<String, Experiment.Origin> sources = new LinkedHashMap<>();
        for (NamedSets.Name name : shared.names(fields.required("distributions"), "distributions")) {
            Distribution distribution = Values.at(name.origin(), () -> Distributions.parse(name.text(), base));
            if (distribution.length() < Math.max(horizon, population)) {
                throw name.origin()
                        .fault(Words.quote(name.text()) + " has " + distribution.length()
                                + " values, but the experiment needs " + Math.max(horizon, population));
            }
            if (population > 0 && distribution.drifts()) {
                throw name.origin()
                        .fault(Words.quote(name.text()) + " drifts, but a population is drawn in random order");
            }
            sources.putIfAbsent(
                    distribution.name(),
                    new Experiment.Origin(
                            distribution.name(),
                            distribution.label(),
                            distribution.fingerprint(),
                            distribution.mean()));
        }
        return List.copyOf(sources.values());
    }

    private List<Experiment.Contender> methods() {
        double budget = fields.optional("max-seconds")
                .map(node -> Values.positive(node, "max-seconds", Double.POSITIVE_INFINITY))
                .orElse(Double.POSITIVE_INFINITY);
        Map<String, Experiment.Contender> contenders = new LinkedHashMap<>();
        List<String> declined = new ArrayList<>();
        Set<String> excepted = fields.optional("except").stream()
                .flatMap(node -> shared.names(node, "except").stream())
                .map(this::canonical)
                .collect(Collectors.toSet());
        for (NamedSets.Name name : shared.names(fields.required("methods"), "methods")) {
            String canonical = canonical(name);
            if (excepted.contains(canonical)) {
                continue;
            }
            MethodInfo info = registry.methods().describe(canonical);
            Optional<String> lack = lack(info);
            if (lack.isEmpty()) {
                contenders.putIfAbsent(
                        canonical,
                        new Experiment.Contender(
                                canonical,
                                info.label(),
                                affordable(info.cost(), budget),
                                registry.fingerprint(canonical)));
            } else if (name.explicit()) {
                throw name.origin().fault("method '" + canonical + "' " + lack.get());
            } else {
                declined.add(canonical + " " + lack.get());
            }
        }
        declined.forEach(reason -> notes.accept("left out: " + reason));
        return List.copyOf(contenders.values());
    }

    private String canonical(NamedSets.Name name) {
        return Values.at(name.origin(), () -> registry.methods().canonical(name.text()));
    }

    private Optional<String> lack(MethodInfo info) {
        if (population > 0 && !info.has(Feature.POPULATION)) {
            return Optional.of("cannot sample without replacement");
        }
        return kind == Kind.WEALTH && !info.has(Feature.WEALTH) ? Optional.of("has no wealth") : Optional.empty();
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

    private List<Long> steps() {
        Optional<Node> at = kind == Kind.WEALTH ? Optional.of(fields.required("at")) : fields.optional("at");
        return at.map(node -> atMost(MOST_STEPS, node, "at").stream()
                        .map(item -> Values.whole(item, "a step of 'at'", horizon))
                        .sorted()
                        .distinct()
                        .toList())
                .orElse(List.of());
    }

    private List<Experiment.StopRule> stopRules() {
        List<Experiment.StopRule> rules = new ArrayList<>();
        for (String key : List.of("stop-width", "stop-excludes")) {
            fields.optional(key).ifPresent(node -> atMost(MOST_RULES, node, key).stream()
                    .map(item -> new Experiment.StopRule(key.equals("stop-width"), Values.positive(item, key, 1)))
                    .distinct()
                    .forEach(rules::add));
        }
        if (kind == Kind.STOPPING && rules.isEmpty()) {
            throw fields.required("kind").fault("a stopping experiment needs 'stop-width' or 'stop-excludes'");
        }
        return rules;
    }

    private static List<Node> atMost(int most, Node node, String key) {
        if (node.items().size() > most) {
            throw node.fault("'" + key + "' may have at most " + most + " values");
        }
        return Values.some(node, key);
    }
}
