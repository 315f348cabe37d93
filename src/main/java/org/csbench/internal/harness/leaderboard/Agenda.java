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
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.csbench.Side;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.check.Soundness;
import org.csbench.internal.harness.experiment.Draft;
import org.csbench.internal.harness.experiment.Machine;
import org.csbench.internal.harness.experiment.Registry;
import org.csbench.internal.harness.ranking.Point;
import org.csbench.internal.harness.results.Design;
import org.csbench.internal.harness.results.Experiment;
import org.csbench.internal.harness.results.Manifest;
import org.csbench.internal.harness.results.RunLog;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.problems.Problem;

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

    private record Errand(Heat part, Set<String> methods, BiConsumer<Manifest, RunLog> collector) {}

    final Scores scores;
    final Registry registry;
    private final Map<String, Errand> errands = new LinkedHashMap<>();
    private final Map<Draft, Heat> parts = new HashMap<>();
    private final Map<String, Runnable> checks = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Agenda(Scores scores, Registry registry) {
        this.scores = scores;
        this.registry = registry;
    }

    /** Reads the keys, and so refuses a wrong distribution, seed or horizon before anything runs. */
    Heat part(String prefix, Draft keys, String baseline) {
        return parts.computeIfAbsent(keys.with("name", prefix + "part").with("methods", baseline), whole -> {
            Experiment experiment = whole.read(registry).experiment();
            Design design = experiment.designs().get(0);
            String name = prefix + experiment.kind() + "-" + experiment.horizon()
                    + (design.side() == Side.BOTH ? "" : "-" + Node.word(design.side()))
                    + (design.population() > 0 ? "-of-" + design.population() : "")
                    + (design.plan() > 0 ? "-planned" : "")
                    + (design.delta() == Design.USUAL_DELTA ? "" : "-delta-" + Numbers.plain(design.delta()));
            String digest = Digests.of(List.of(
                    design.describe(Design.KEYS),
                    experiment.seeds(),
                    experiment.at(),
                    experiment.stopRules().stream().map(Experiment.Goal::label).toList(),
                    experiment.distributions().stream()
                            .map(Experiment.Origin::fingerprint)
                            .toList(),
                    experiment.baseline(),
                    experiment.judging()));
            if (!experiment.problem().equals(Experiment.MEAN)) {
                digest = Digests.of(List.of(digest, experiment.problem()));
            }
            return new Heat(name, name + " " + digest.substring(0, 12), keys.with("name", name), experiment);
        });
    }

    boolean has(Heat part) {
        return scores.parts().containsKey(part.key());
    }

    Optional<SortedMap<Long, Point>> points(Heat part, String method) {
        used.add(part.key());
        Optional<SortedMap<Long, Point>> points = scores.points(part.key(), method);
        if (points.isEmpty()) {
            Errand errand = errands.computeIfAbsent(
                    part.key(),
                    key -> new Errand(part, new LinkedHashSet<>(), (manifest, log) -> scores.add(key, manifest, log)));
            errand.methods().addAll(List.of(part.experiment().baseline(), method));
        }
        return points;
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
                    .with("name", name)
                    .with("seeds", "0.." + (seeds - 1))
                    .with("distributions", suite.names().stream().limit(count).toList());
            Heat sized = new Heat(name, test.key(), keys, test.experiment());
            BiConsumer<Manifest, RunLog> judge = (manifest, log) ->
                    scores.verdicts(test.key()).putAll(Gate.judge(manifest.experiment(), log, suite));
            errands.computeIfAbsent(test.key() + count, key -> new Errand(sized, new LinkedHashSet<>(), judge))
                    .methods()
                    .add(method);
        }
        return Optional.ofNullable(verdict);
    }

    /** The verdict of the problem's own checks. */
    Optional<Gate.Ruling> soundness(Problem problem, String method) {
        String key = "check-" + problem.family();
        used.add(key);
        Gate.Ruling verdict = scores.verdicts(key).get(method);
        if (verdict == null) {
            checks.put(key + " " + method, () -> scores.verdicts(key)
                    .put(
                            method,
                            new Gate.Ruling(
                                    0, 0, Soundness.faults(problem, method).isEmpty() ? "" : "fails check")));
        }
        return Optional.ofNullable(verdict);
    }

    /** All costs must come from one machine. So if any is lacking, and the others are from elsewhere, they are dropped. */
    boolean dropsForeignTimes() {
        boolean drops = errands.keySet().stream().anyMatch(Scores::isTime)
                && !scores.machines().equals(Set.of(Machine.JVM + " on " + Machine.PROCESSOR));
        if (drops) {
            scores.dropTimes();
        }
        return drops;
    }

    boolean isEmpty() {
        return errands.isEmpty() && checks.isEmpty();
    }

    /** Runs all that has been noted, and says whether every run finished. */
    boolean run(Leaderboard.Launcher launcher, Path directory) {
        boolean finished = true;
        for (Errand errand : errands.values()) {
            Path result = directory.resolve(errand.part().name());
            finished &= launcher.launch(
                    errand.part().keys().with("methods", errand.methods()).read(registry), result);
            if (launcher.completes()) {
                Manifest manifest = Manifest.read(result);
                try (RunLog log = RunLog.read(
                        result, manifest.experiment(), manifest.code().digest())) {
                    errand.collector().accept(manifest, log);
                }
            }
        }
        if (launcher.completes()) {
            checks.values().forEach(Runnable::run);
        }
        errands.clear();
        checks.clear();
        return finished;
    }

    /** Drops what this board did not use. */
    void prune() {
        scores.parts().keySet().retainAll(used);
        scores.gates().keySet().retainAll(used);
    }

    /** Adds what was published and has not been replaced, so that each division can be published alone. */
    void keepOthers(Scores published) {
        Set<String> names = used.stream().map(key -> key.split(" ", -1)[0]).collect(Collectors.toSet());
        Predicate<String> current = key -> used.contains(key) || !names.contains(key.split(" ", -1)[0]);
        if (scores.machines().isEmpty()) {
            scores.machines().addAll(published.machines());
        } else if (!scores.machines().equals(published.machines())) {
            published.dropTimes();
        }
        published.parts().forEach((key, part) -> {
            if (current.test(key)) {
                Map<String, SortedMap<Long, Point>> own =
                        scores.parts().computeIfAbsent(key, unused -> part).methods();
                part.methods().forEach(own::putIfAbsent);
            }
        });
        published.gates().forEach((key, verdicts) -> {
            if (current.test(key)) {
                Map<String, Gate.Ruling> own = scores.verdicts(key);
                verdicts.forEach(own::putIfAbsent);
            }
        });
    }
}
