package org.csbench.internal.experiment;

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
import org.csbench.internal.kinds.Kind;
import org.csbench.internal.results.Design;
import org.csbench.internal.results.Experiment;
import org.csbench.internal.results.Rules;
import org.csbench.internal.results.Seeds;
import org.csbench.internal.text.Words;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Reads an experiment, and checks all of it before anything runs. It starts no method. */
public final class ExperimentFile {
    static final List<String> KEYS = Stream.of(
                    Stream.of("name kind delta horizon seeds distributions methods except include sets styles"
                            .split(" ", -1)),
                    Design.KEYS.stream(),
                    Kinds.ALL.stream().flatMap(kind -> kind.keys.stream()))
            .flatMap(keys -> keys)
            .distinct()
            .toList();

    private final Registry registry;
    private final Consumer<String> notes;
    private final Node root;
    private final Fields fields;
    private final NamedSets sets;
    private final Path base;
    private final Kind kind;
    private final long horizon;
    private final Design design;

    private ExperimentFile(Path file, Node root, Registry registry, Consumer<String> notes) {
        this.registry = registry;
        this.notes = notes;
        this.root = root;
        fields = new Fields(root, "an experiment", KEYS);
        sets = new NamedSets(file, fields, registry.methods());
        base = file.resolveSibling("");
        kind = fields.optional("kind")
                .map(node -> node.choice("kind", Kinds.ALL, each -> each.name))
                .orElse(Kinds.ALL.get(0));
        design = Design.read(fields);
        horizon = Values.whole(fields.required("horizon"), "horizon", Experiment.LONGEST_HORIZON);
        if (design.population() > 0 && horizon > design.population()) {
            throw fields.required("horizon")
                    .fault("the horizon cannot be past the population of " + design.population());
        }
    }

    public static Study read(Path file, Registry registry, Consumer<String> notes) {
        return new ExperimentFile(file, YamlFile.read(file), registry, notes).study();
    }

    /** One of the experiments that the jar carries. */
    public static Study bundled(String name, Registry registry, Consumer<String> notes) {
        return new ExperimentFile(Path.of(name), YamlFile.bundled("experiments/" + name + ".yaml"), registry, notes)
                .study();
    }

    /** An experiment that a command has put together from its options, checked as a file would be. */
    public static Study of(String command, Map<String, List<?>> keys, Registry registry) {
        List<Node.Entry> entries = keys.entrySet().stream()
                .map(key -> {
                    List<Node> items = key.getValue().stream()
                            .<Node>map(item -> new Node.Scalar(command, 0, item.toString()))
                            .toList();
                    return new Node.Entry(
                            new Node.Scalar(command, 0, key.getKey()),
                            items.size() == 1 ? items.get(0) : new Node.Sequence(command, 0, items));
                })
                .toList();
        return new ExperimentFile(Path.of(command), new Node.Mapping(command, 0, entries), registry, note -> {})
                .study();
    }

    private Study study() {
        KEYS.forEach(this::refuseIfForeign);
        Node nameNode = fields.required("name");
        String name = Values.at(
                nameNode, () -> Rules.fileName(Normalizer.normalize(nameNode.text("name"), Normalizer.Form.NFC)));
        List<Double> deltas = fields.optional("delta")
                .map(node -> Values.fractions(node, "delta"))
                .orElse(List.of(0.05));
        Seeds seeds = seeds();
        List<Experiment.Origin> sources = distributions();
        List<Experiment.Contender> contenders = methods();
        Kind.Particulars own = kind.read(fields, new OwnNames(sources, contenders), horizon);
        Experiment experiment = Values.at(
                root,
                () -> new Experiment(
                        name,
                        kind.name,
                        deltas,
                        horizon,
                        seeds,
                        sources,
                        contenders,
                        design,
                        own.at(),
                        own.goals(),
                        own.baseline(),
                        own.figures(),
                        sets.styles()));
        return new Study(experiment, base);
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
        List<Node> items = Values.some(node, "seeds");
        StringJoiner all = new StringJoiner(",");
        for (Node item : items) {
            String text = Values.spelledOut(item.text("a seed"));
            if (!text.matches("\\d{1,9}(\\.\\.\\d{1,9})?")) {
                Values.at(item, () -> Seeds.parse(text));
            }
            all.add(text);
        }
        return Values.at(node, () -> Seeds.parse(all.toString()));
    }

    private List<Experiment.Origin> distributions() {
        Map<String, Experiment.Origin> sources = new LinkedHashMap<>();
        for (NamedSets.Name name : sets.names(fields.required("distributions"), "distributions")) {
            Distribution distribution = Values.at(name.origin(), () -> Distributions.parse(name.text(), base));
            if (distribution.length() < Math.max(horizon, design.population())) {
                throw name.origin()
                        .fault(Words.quote(name.text()) + " has " + distribution.length()
                                + " values, but the experiment needs " + Math.max(horizon, design.population()));
            }
            if (design.population() > 0 && distribution.drifts()) {
                throw name.origin()
                        .fault(Words.quote(name.text()) + " drifts, but a population is drawn in random order");
            }
            sources.putIfAbsent(
                    distribution.name(),
                    new Experiment.Origin(
                            distribution.name(),
                            distribution.label(),
                            distribution.fingerprint(),
                            distribution.mean(),
                            distribution.deviation()));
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
                .flatMap(node -> sets.names(node, "except").stream())
                .map(this::canonical)
                .collect(Collectors.toSet());
        for (NamedSets.Name name : sets.names(fields.required("methods"), "methods")) {
            String canonical = canonical(name);
            if (excepted.contains(canonical)) {
                continue;
            }
            MethodInfo info = registry.methods().describe(canonical);
            Optional<String> lack = design.lack(info).or(() -> kind.lack(info));
            if (lack.isEmpty()) {
                contenders.putIfAbsent(
                        canonical,
                        new Experiment.Contender(
                                canonical,
                                info.label(),
                                affordable(info.cost(), budget),
                                registry.fingerprint(canonical),
                                !info.has(Feature.INVALID)));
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
        private final List<String> distributions;
        private final List<String> methods;

        OwnNames(List<Experiment.Origin> sources, List<Experiment.Contender> contenders) {
            distributions = sources.stream().map(Experiment.Origin::name).toList();
            methods = contenders.stream().map(Experiment.Contender::name).toList();
        }

        @Override
        public String method(Node node) {
            return among(methods, "methods", new NamedSets.Name(node.text("baseline"), node, true));
        }

        @Override
        public List<String> subset(Fields row, String key) {
            List<String> all = key.equals("methods") ? methods : distributions;
            return row.optional(key)
                    .map(node -> sets.names(node, key).stream()
                            .filter(name -> name.explicit() || all.contains(name.text()))
                            .map(name -> among(all, key, name))
                            .distinct()
                            .toList())
                    .orElse(all);
        }

        private String among(List<String> all, String key, NamedSets.Name name) {
            String text = key.equals("methods")
                    ? canonical(name)
                    : Values.at(name.origin(), () -> Distributions.parse(name.text(), base)
                            .name());
            if (!all.contains(text)) {
                throw name.origin().fault(Words.quote(text) + " is not among the experiment's " + key);
            }
            return text;
        }
    }
}
