package org.csbench.internal.harness.leaderboard;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.csbench.internal.harness.kinds.gate.Wager;
import org.csbench.internal.harness.ranking.Binomial;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.problems.Scenario;
import org.csbench.internal.problems.Tracker;
import org.csbench.spi.Cost;

/**
 * A search for a law on which a method misses too often, since steering only reweighs the laws of a suite.
 *
 * <p>It draws laws from all that the promise allows, and halves them towards those that miss most, with twice the runs at
 * each round. The last one is tested on fresh seeds. Only that test can convict, so the search costs no false alarms.
 */
final class Hunt {
    static final int MOST_LAWS = 256;

    /** Against a valid method, the search ends after about so many runs for each law that it drew. */
    private static final int RUNS_A_LAW = 3;

    /** The runs after which the last law is judged. They share the gate's chance of a false alarm. */
    private static final int[] LOOKS = {25, 50, 100, 200, 400, 800};

    /** Wider rows, or more targets, get fewer steps, so that a run costs about the same. */
    private static final int USUAL_LOAD = 5;

    private static final double DRAW_SECONDS = 150e-9;

    private static final List<Node.Entry> FORMS =
            YamlFile.bundled("configs/hunts.yaml").entries("the hunts");

    /** A law, and how often the search has seen a miss on it. */
    private record Quarry(Scenario scenario, Setting setting, int misses) {}

    private final Setting setting;
    private final String method;
    private final Cost cost;
    private final double[] buffer = new double[1 << 14];

    /** The laws that have been tried, and the runs on all of them. */
    int laws;

    int runs;

    /** The share of misses on the last law, or NaN if none came that far. */
    private double chance = Double.NaN;

    Hunt(Setting setting, String method, Cost cost) {
        this.setting = setting;
        this.method = method;
        this.cost = cost;
    }

    /** About the time of a hunt that is given some, against a valid method. */
    double estimate(int fewest, double seconds) {
        double law = RUNS_A_LAW * (cost.seconds(setting.horizon()) + DRAW_SECONDS * (double) setting.horizon());
        return Math.max(fewest * law, Math.min(MOST_LAWS * law, seconds));
    }

    /** For the leaderboard, which notes any fault. */
    Gate.Ruling ruling(int fewest, double seconds, Consumer<String> notes) {
        try {
            Optional<String> fault = run(fewest, seconds, 0);
            fault.ifPresent(words -> notes.accept(method + " is not ranked: " + words));
            return new Gate.Ruling(runs, chance, fault.isPresent() ? Gate.FAILS : "");
        } catch (IllegalStateException failure) {
            notes.accept(method + " is not ranked: it failed " + failure.getMessage());
            return new Gate.Ruling(runs, chance, Gate.RUNS_FAILED);
        }
    }

    /** Tries the laws that fit some processor time, but no fewer than some, and gives any fault in words. */
    Optional<String> run(int fewest, double seconds, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Node> forms = forms();
        List<Quarry> field = new ArrayList<>();
        double end = clock() + seconds / RUNS_A_LAW;
        for (; laws < MOST_LAWS && !forms.isEmpty() && (laws < fewest || clock() < end); laws++) {
            Scenario scenario = setting.problem().scenario(law(forms.get(laws % forms.size()), random), Path.of(""));
            if (scenario.declines(method).isEmpty()) {
                long steps = setting.horizon() * USUAL_LOAD / Math.max(USUAL_LOAD, scenario.load());
                Setting cut = setting.cutTo(Math.max(1, Math.min(steps, scenario.reach(method))));
                field.add(probed(new Quarry(scenario, cut, 0), 1));
            }
        }
        for (int more = 2; field.size() > 1; more *= 2) {
            int each = more;
            double allowed = setting.design().delta() * (2 * each - 1);
            field = field.stream()
                    .sorted(Comparator.comparingInt(quarry -> -quarry.misses))
                    .limit((field.size() + 1) / 2)
                    .map(quarry -> probed(quarry, each))
                    .filter(quarry -> quarry.misses > allowed)
                    .toList();
        }
        return field.stream().findFirst().flatMap(this::convict);
    }

    private double clock() {
        return MeasuredCost.clock(setting.problem().describe(method), runs * cost.seconds(setting.horizon()));
    }

    /** The search's seeds lie past those of the last test, and no two runs share one. */
    private Quarry probed(Quarry quarry, int more) {
        int misses = quarry.misses + misses(quarry, LOOKS[LOOKS.length - 1] + runs, more);
        return new Quarry(quarry.scenario, quarry.setting, misses);
    }

    private Optional<String> convict(Quarry quarry) {
        double delta = setting.design().delta();
        int misses = 0;
        int seed = 0;
        for (int look : LOOKS) {
            misses += misses(quarry, seed, look - seed);
            seed = look;
            chance = (double) misses / look;
            if (Binomial.tail(misses, look, delta) * LOOKS.length * Wager.ODDS <= 1) {
                String law = quarry.scenario.origin().name();
                return Optional.of("it misses in " + misses + " of " + look + " runs, under " + quarry.setting
                        + quarry.setting.experiment("coverage", method, law, look));
            }
            if (chance <= delta) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Of the runs on some seeds in a row. */
    private int misses(Quarry quarry, long firstSeed, int count) {
        long steps = quarry.setting.horizon();
        int misses = 0;
        for (long seed = firstSeed; seed < firstSeed + count; seed++) {
            runs++;
            try (Tracker tracker =
                    quarry.scenario.task(seed, quarry.setting.design(), buffer).start(method, steps)) {
                misses += tracker.until(steps, t -> tracker.missed()) > 0 ? 1 : 0;
            } catch (RuntimeException failure) {
                String where = "on " + quarry.scenario.origin().name() + ", seed " + seed;
                throw new IllegalStateException(where + ": " + failure.getMessage(), failure);
            }
        }
        return misses;
    }

    /** The narrowest promise comes first. A problem that has no forms is not hunted. */
    private List<Node> forms() {
        String family = setting.problem().family();
        List<String> promises = List.of(
                family,
                setting.design().population() > 0 ? "" : family + " with replacement",
                setting.drifts() ? family + " that drifts" : "");
        List<Node> forms = new ArrayList<>();
        FORMS.stream()
                .filter(promise -> promises.contains(promise.key().value()))
                .forEach(promise -> forms.addAll(0, Values.some(promise.value(), "forms")));
        return forms;
    }

    private String law(Node form, SplittableRandom random) {
        String argument = setting.problem().name().replaceFirst("^[^:]*:?", "");
        BigDecimal level = new BigDecimal(argument.matches("[\\d.].*") ? argument : "0.5");
        long step = Math.round(2 * StrictMath.pow(Math.max(1, setting.horizon() / 2.0), random.nextDouble()));
        return Suite.drawn(form, random)
                .replace("T", Long.toString(step))
                .replace("P", level.toPlainString())
                .replace("Q", BigDecimal.ONE.subtract(level).toPlainString());
    }
}
