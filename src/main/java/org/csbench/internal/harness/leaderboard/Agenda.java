package org.csbench.internal.harness.leaderboard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csbench.Side;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.ranking.Point;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;

/**
 * Gives scores and verdicts that are stored, and notes those that are not. A board is therefore drawn up twice: once to
 * learn what it lacks, and again when that has been run, as ordinary experiments.
 */
final class Agenda {
    /**
     * An experiment but for its methods.
     *
     * @param key its name and a digest of all that decides its numbers, so that tracks share what they have in common
     * @param experiment the same with the baseline alone
     */
    record Heat(String name, String key, Draft keys, Experiment experiment) {}

    private record Errand(String name, Draft keys, Set<String> methods, BiConsumer<Manifest, RunLog> collector) {}

    /** A verdict that is reached here, on one thread, and may have something to say. */
    private record Chore(double seconds, Function<Consumer<String>, Gate.Ruling> ruling) {}

    final Scores scores;
    final Registry registry;
    private final Leaderboard.Launcher launcher;
    private final Map<String, Errand> errands = new LinkedHashMap<>();
    private final Map<List<Object>, Cost> measured = new HashMap<>();

    /** By their key and method. */
    private final Map<List<String>, Chore> chores = new LinkedHashMap<>();

    private final Set<String> used = new HashSet<>();
    private boolean timesAnew;

    Agenda(Scores scores, Registry registry, Leaderboard.Launcher launcher) {
        this.scores = scores;
        this.registry = registry;
        this.launcher = launcher;
    }

    /** Reads the keys, and so refuses a wrong distribution, seed or horizon before anything runs. */
    Heat heat(String prefix, Draft keys, String baseline) {
        Draft alone = keys.with("name", prefix + "part").with("methods", baseline);
        Experiment experiment = alone.read(registry).experiment();
        Design design = experiment.design();
        String name = prefix + experiment.kind() + "-" + experiment.horizon()
                + (design.side() == Side.BOTH ? "" : "-" + Node.word(design.side()))
                + (design.population() > 0 ? "-of-" + design.population() : "")
                + (design.plan() > 0 ? "-planned" : "")
                + (design.delta() == Design.USUAL_DELTA ? "" : "-delta-" + Numbers.plain(design.delta()));
        String digest = Digests.of(List.of(
                design.describe(Design.KEYS),
                experiment.seeds(),
                experiment.at(),
                experiment.ruleLabels(),
                experiment.distributions().stream()
                        .map(Experiment.Origin::fingerprint)
                        .toList(),
                experiment.baseline(),
                experiment.judging()));
        if (!experiment.problem().equals(Experiment.MEAN)) {
            digest = Digests.of(List.of(digest, experiment.problem()));
        }
        return new Heat(name, name + " " + digest.substring(0, 12), keys, experiment);
    }

    /** Shards must agree on who runs, so they go by what is declared. */
    Cost cost(Track track, long horizon, String method) {
        return track.problem.isAdded(method) && !launcher.isShard()
                ? measured.computeIfAbsent(
                        List.of(track, horizon, method), key -> MeasuredCost.of(track, horizon, method))
                : track.problem.describe(method).cost();
    }

    /** None, if the method has not been run or its runs failed. */
    SortedMap<Long, Point> points(Heat part, String method) {
        used.add(part.key());
        Optional<SortedMap<Long, Point>> points = scores.points(part.key(), method);
        if (points.isEmpty()) {
            BiConsumer<Manifest, RunLog> scorer = (manifest, log) -> scores.add(part.key(), manifest, log);
            enlist(part.key(), part.name(), part.keys(), scorer)
                    .addAll(List.of(part.experiment().baseline(), method));
        }
        return points.orElseGet(TreeMap::new);
    }

    /** Methods that get the same number of runs are run together. Less than one seed of the suite goes to its first distributions. */
    Optional<Gate.Ruling> verdict(Heat test, Suite suite, String method, IntSupplier runs) {
        used.add(test.key());
        Gate.Ruling verdict = scores.verdicts(test.key()).get(method);
        if (verdict == null) {
            int count = runs.getAsInt();
            int seeds = Math.max(1, count / suite.names().size());
            String name = test.name() + (count < suite.names().size() ? "-first-" + count : "-x" + seeds);
            Draft keys = test.keys()
                    .with("seeds", "0.." + (seeds - 1))
                    .with("distributions", suite.names().stream().limit(count).toList());
            BiConsumer<Manifest, RunLog> judge = (manifest, log) ->
                    scores.verdicts(test.key()).putAll(Gate.judge(manifest.experiment(), log, suite));
            enlist(test.key() + count, name, keys, judge).add(method);
        }
        return Optional.ofNullable(verdict);
    }

    /** The methods of an experiment that is to be run. */
    private Set<String> enlist(String id, String name, Draft keys, BiConsumer<Manifest, RunLog> collector) {
        return errands.computeIfAbsent(id, unused -> new Errand(name, keys, new LinkedHashSet<>(), collector)).methods;
    }

    /** Any objection from the checks on short streams. */
    String soundness(Problem problem, String method) {
        int seconds = problem.describe(method).has(Feature.EXTERNAL) ? 8 : 2;
        Supplier<String> check = () -> Soundness.faults(problem, method).isEmpty() ? "" : "fails check";
        Supplier<Chore> chore = () -> new Chore(seconds, notes -> new Gate.Ruling(0, 0, check.get()));
        return ruling("check-" + problem.family(), method, chore)
                .map(Gate.Ruling::objection)
                .orElse("");
    }

    /** The verdict of a hunt of about so many seconds. It depends on no suite, so the cases of a track share it. */
    Optional<Gate.Ruling> hunt(Setting setting, String method, Supplier<Cost> cost, double seconds) {
        String key = setting.problem().family() + "-hunt-" + setting.horizon() + "-"
                + Digests.of(List.of(setting.toString())).substring(0, 12);
        return ruling(key, method, () -> {
            int fewest = setting.horizon() > Board.OPEN_TO_ALL ? 16 : 64;
            Hunt hunt = new Hunt(setting, method, cost.get());
            return new Chore(hunt.estimate(fewest, seconds), notes -> hunt.ruling(fewest, seconds, notes));
        });
    }

    /** A law that shows a fault under one setting bars the method under all. */
    boolean isConvicted(Problem problem, String method) {
        return scores.gates().entrySet().stream()
                .filter(test -> test.getKey().startsWith(problem.family() + "-hunt-"))
                .flatMap(test -> Stream.ofNullable(test.getValue().get(method)))
                .anyMatch(verdict -> verdict.objection().equals(Gate.FAILS));
    }

    private Optional<Gate.Ruling> ruling(String key, String method, Supplier<Chore> chore) {
        used.add(key);
        Gate.Ruling verdict = scores.verdicts(key).get(method);
        if (verdict == null) {
            chores.computeIfAbsent(List.of(key, method), unused -> chore.get());
        }
        return Optional.ofNullable(verdict);
    }

    /** About the time of what is no experiment. */
    double choreSeconds() {
        return chores.values().stream().mapToDouble(Chore::seconds).sum();
    }

    /** All costs must come from one machine, and two of one name may differ in speed. So if any is lacking, all are dropped. */
    boolean dropsEarlierTimes() {
        timesAnew = errands.keySet().stream().anyMatch(Scores::isTime);
        if (timesAnew) {
            scores.dropTimes();
        }
        return timesAnew;
    }

    boolean isEmpty() {
        return errands.isEmpty() && chores.isEmpty();
    }

    /** Runs all that has been noted, and says whether every run finished. */
    boolean run(Path directory, Consumer<String> notes) {
        boolean finished = true;
        for (Errand errand : errands.values()) {
            Path result = directory.resolve(errand.name());
            Draft keys = errand.keys().with("name", errand.name()).with("methods", errand.methods());
            finished &= launcher.launch(keys.read(registry), result);
            if (launcher.completes()) {
                Manifest manifest = Manifest.read(result);
                try (RunLog log = RunLog.read(
                        result, manifest.experiment(), manifest.code().digest())) {
                    errand.collector().accept(manifest, log);
                }
            }
        }
        if (launcher.completes()) {
            chores.forEach((key, chore) ->
                    scores.verdicts(key.get(0)).put(key.get(1), chore.ruling().apply(notes)));
        }
        errands.clear();
        chores.clear();
        used.clear();
        return finished;
    }

    /** Drops what has not been used since the last run, such as the trials of tuning. */
    void prune() {
        scores.parts().keySet().retainAll(used);
        scores.gates().keySet().retainAll(used);
    }

    /** Adds what was published and has not been replaced, so that each division can be published alone. */
    void keepOthers() {
        Scores published = Scores.published();
        Set<String> names = used.stream().map(key -> key.split(" ", -1)[0]).collect(Collectors.toSet());
        Predicate<String> replaced = key -> !used.contains(key) && names.contains(key.split(" ", -1)[0]);
        if (timesAnew) {
            published.dropTimes();
        }
        scores.machines().addAll(published.machines());
        published.parts().keySet().removeIf(replaced);
        published.gates().keySet().removeIf(replaced);
        scores.addLacking(published);
    }
}
