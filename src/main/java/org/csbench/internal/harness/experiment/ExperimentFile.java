package org.csbench.internal.harness.experiment;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;

/** Reads an experiment, and checks all of it before anything runs. It starts no method. */
final class ExperimentFile implements Kind.Names {
    private static final String COMMON_KEYS =
            "name title about kind problem horizon seeds distributions methods except include sets styles delta population side plan figures claims";
    static final List<String> KEYS = Stream.concat(
                    Stream.of(COMMON_KEYS.split(" ", -1)),
                    Kinds.ALL.stream().flatMap(kind -> kind.keys.stream()).distinct())
            .toList();

    private final Problem problem;

    private final Fields fields;
    private final NamedSets sets;
    private final Path base;
    private final Kind kind;
    private final long horizon;
    private final List<Design> designs;
    private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
    private final Map<String, Experiment.Contender> contenders = new LinkedHashMap<>();

    private ExperimentFile(Path file, Node root, Registry registry) {
        fields = new Fields(root, "an experiment", KEYS);
        problem = registry.problem(fields);
        sets = new NamedSets(file, fields, problem);
        base = file.resolveSibling("");
        kind = fields.read("kind", node -> node.choice("kind", Kinds.ALL, each -> each.name), Kinds.ALL.get(0));
        designs = Design.read(fields);
        if (Design.endsAtPlan(fields)) {
            fields.required("plan");
        }
        Node end = fields.required("horizon");
        horizon = Design.endsAtPlan(fields)
                ? designs.stream().mapToLong(Design::plan).max().orElseThrow()
                : Values.whole(end, "horizon", Experiment.LONGEST_HORIZON);
        long population = designs.stream().mapToLong(Design::population).max().orElse(0);
        end.refuseIf(
                population > 0 && horizon > population, "the horizon cannot be past the population of " + population);
    }

    static Study read(Path file, String source, Node root, Registry registry, Consumer<String> notes) {
        ExperimentFile reader = new ExperimentFile(file, root, registry);
        return new Study(Values.at(root, () -> reader.experiment(registry.additions(), notes)), reader.base, source);
    }

    private Experiment experiment(String additions, Consumer<String> notes) {
        KEYS.forEach(this::refuseIfForeign);
        if (!problem.testbed().hasEndpoints()) {
            fields.forbid("stop-excludes", "needs an interval, so give a region 'stop-width'");
        }
        String name = Normalizer.normalize(fields.text("name"), Normalizer.Form.NFC);
        Values.at(fields.required("name"), () -> Experiment.fileName(name));
        Seeds seeds = seeds();
        readDistributions();
        readMethods(additions, notes);
        Kind.Particulars own = kind.read(fields, this, horizon);
        return new Experiment(
                name,
                fields.text("title", name),
                fields.text("about", ""),
                kind.name,
                problem.name(),
                designs,
                horizon,
                Design.endsAtPlan(fields),
                seeds,
                origins(),
                List.copyOf(contenders.values()),
                own.at(),
                own.goals(),
                own.baseline(),
                fields.choice("errors", Experiment.Judging.SEEDS),
                fields.read("figures", new FigureKeys(this, kind.views, own)::plans, List.of()),
                fields.read("claims", new ClaimKeys(kind, this, horizon)::claims, List.of()),
                sets.styles());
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

    private void readDistributions() {
        for (NamedSets.Name name : sets.names(fields.required("distributions"), "distributions")) {
            Scenario scenario = scenario(name);
            for (Design design : designs) {
                scenario.lack(design, horizon).ifPresent(lack -> {
                    throw name.origin().fault(Words.quote(name.text()) + " " + lack);
                });
            }
            scenarios.putIfAbsent(scenario.origin().name(), scenario);
        }
    }

    private Scenario scenario(NamedSets.Name name) {
        return Values.at(name.origin(), () -> problem.scenario(name.text(), base, horizon));
    }

    private void readMethods(String additions, Consumer<String> notes) {
        double budget = fields.positive("max-seconds", Double.POSITIVE_INFINITY);
        List<String> excepted = fields.read("except", node -> sets.methods(node, "except"), List.of());
        for (NamedSets.Name name : sets.names(fields.required("methods"), "methods")) {
            String method = sets.canonical(name);
            if (excepted.contains(method)) {
                continue;
            }
            MethodInfo info = problem.describe(method);
            Stream<String> declined = scenarios.values().stream().flatMap(law -> law.declines(method).stream());
            Optional<String> lack =
                    designs.get(0).lack(info).or(() -> kind.lack(info)).or(declined::findFirst);
            if (lack.isPresent()) {
                name.origin().refuseIf(name.explicit(), "method '" + method + "' " + lack.get());
                notes.accept("left out: " + method + " " + lack.get());
                continue;
            }
            // Adding a plug-in leaves the stored runs of other methods good.
            String fingerprint = problem.isAdded(method) ? additions : "";
            long reach = scenarios.values().stream()
                    .mapToLong(scenario -> scenario.reach(method))
                    .reduce(affordable(info.cost(), budget), Math::min);
            boolean valid = !info.has(Feature.INVALID);
            contenders.putIfAbsent(method, new Experiment.Contender(method, info.label(), reach, fingerprint, valid));
        }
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

    @Override
    public String method(Node node) {
        return among("methods", new NamedSets.Name(node.text("baseline"), node, true));
    }

    @Override
    public List<Experiment.Origin> origins() {
        return scenarios.values().stream().map(Scenario::origin).toList();
    }

    @Override
    public List<String> subset(Fields row, String key) {
        Set<String> all = key.equals("distributions") ? scenarios.keySet() : contenders.keySet();
        if (row.optional(key).isEmpty()) {
            return List.copyOf(all);
        }
        return sets.names(row.required(key), key).stream()
                .filter(name -> name.explicit() || all.contains(name.text()))
                .map(name -> among(key.equals("than") ? "methods" : key, name))
                .distinct()
                .toList();
    }

    private String among(String key, NamedSets.Name name) {
        boolean isMethod = key.equals("methods");
        String text = isMethod ? sets.canonical(name) : scenario(name).origin().name();
        boolean known = isMethod ? contenders.containsKey(text) : scenarios.containsKey(text);
        name.origin().refuseIf(!known, Words.quote(text) + " is not among the experiment's " + key);
        return text;
    }
}
