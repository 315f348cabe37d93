package org.csbench.internal.harness.leaderboard;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csbench.internal.core.text.Digests;
import org.csbench.internal.harness.experiment.NamedSets;
import org.csbench.internal.io.Bundled;
import org.csbench.internal.io.Numbers;
import org.csbench.internal.io.yaml.Fields;
import org.csbench.internal.io.yaml.Node;
import org.csbench.internal.io.yaml.Values;
import org.csbench.internal.io.yaml.YamlFile;
import org.csbench.internal.problems.Problem;
import org.csbench.internal.problems.Scenario;

/**
 * The distributions that a track is scored on, each with its family.
 *
 * @param version what the standings call it, or the empty text for a plain list
 * @param recipe the file that it was drawn from, if it was
 */
record Suite(String version, List<Member> members, Optional<Recipe> recipe) {
    private static final Pattern RANGE = Pattern.compile("<([^<>]*?)\\.\\.([^<>]*)>");

    record Member(String name, String family) {}

    /** A distribution's name, with each range {@code <A..B>} of its form drawn evenly on a log scale, to three digits. */
    static String drawn(Node form, RandomGenerator random) {
        return RANGE.matcher(form.text("a form")).replaceAll(range -> {
            double low = end(form, range.group(1));
            return Numbers.plain(low * StrictMath.pow(end(form, range.group(2)) / low, random.nextDouble()), 3);
        });
    }

    private static double end(Node form, String word) {
        return Values.positive(
                new Node.Scalar(form.file(), form.line(), word), "an end of a range", Double.POSITIVE_INFINITY);
    }

    /** A list, in which each distribution is a family of its own. Two spellings of one count once. */
    static Suite of(List<String> names, Problem problem, Path base) {
        Stream<String> spelled =
                names.stream().map(name -> problem.scenario(name, base).origin().name());
        return new Suite(
                "", spelled.distinct().map(name -> new Member(name, name)).toList(), Optional.empty());
    }

    /** Reads a track's key: one of the jar's suites, a file of the user's, or else distributions. */
    static Suite read(Node key, Path track, NamedSets sets, Problem problem) {
        String word = key instanceof Node.Scalar ? key.text("suite") : "";
        String bundled = "configs/suites/" + word + ".yaml";
        if (word.matches("[\\w-]+") && Bundled.has(bundled)) {
            return new Recipe(YamlFile.bundled(bundled), sets).frozen();
        }
        return YamlFile.isNameOfOne(word)
                ? new Recipe(YamlFile.read(track.resolveSibling(word)), sets).frozen()
                : Values.at(key, () -> of(sets.expand(key, "suite"), problem, track.resolveSibling("")));
    }

    List<String> names() {
        return members.stream().map(Member::name).toList();
    }

    List<Scenario> scenarios(Problem problem) {
        return names().stream().map(name -> problem.scenario(name, Path.of(""))).toList();
    }

    /** Why a method cannot run on one of the families, if it cannot. A family's first member speaks for it. */
    Optional<String> declines(Problem problem, String method) {
        // Every method of a mean runs on any values, so no file of them need be read to ask.
        Collection<List<Integer>> asked =
                problem.isMean() ? List.of() : families().values();
        return asked.stream()
                .map(places -> problem.scenario(members.get(places.get(0)).name(), Path.of("")))
                .flatMap(scenario -> scenario.declines(method).stream())
                .findFirst();
    }

    /** The places of each family's members. */
    Map<String, List<Integer>> families() {
        return IntStream.range(0, members.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> members.get(i).family(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Another draw from the same families. */
    Suite redrawn(long seed) {
        refuseIf(
                recipe.isEmpty(),
                "--suite-seed needs a suite that is drawn from families, and not a list of distributions");
        return recipe.orElseThrow().draw(seed, true);
    }

    /** The first members of the draw that methods are tuned on. A list has none. */
    Optional<Suite> forTuning(long most) {
        return recipe.map(own -> own.draw(own.seed("tuning-seed"), false))
                .map(all ->
                        new Suite(all.version, all.members.stream().limit(most).toList(), recipe));
    }

    /** Families of distributions with parameters to draw. {@link Random} and {@link StrictMath} are the same on every JVM. */
    static final class Recipe {
        private static final int MOST_MEMBERS = 1_000;
        private static final List<String> KEYS =
                List.of("version", "seed", "tuning-seed", "each-family", "prefix", "families", "fixed");

        private final Fields fields;
        private final NamedSets sets;

        Recipe(Node file, NamedSets sets) {
            fields = new Fields(file, "a suite", KEYS);
            this.sets = sets;
        }

        private long seed(String key) {
            return Values.whole(fields.required(key), key, Integer.MAX_VALUE);
        }

        private Suite frozen() {
            return draw(seed("seed"), true);
        }

        /** The families take turns, so that the first members of a draw have the mix of the whole. */
        private Suite draw(long seed, boolean withFixed) {
            // The first numbers of nearby seeds are alike, so the seed is hashed.
            Random random = new Random(HexFormat.fromHexDigitsToLong(Digests.of(List.of(seed)), 0, 16));
            List<Member> drawn = new ArrayList<>();
            long rounds = Values.whole(fields.required("each-family"), "each-family", MOST_MEMBERS);
            for (int round = 0; round < rounds; round++) {
                for (Node.Entry family : fields.required("families").entries("families")) {
                    List<Node> forms = Values.some(family.value(), "a family");
                    Node form = forms.get(round % forms.size());
                    drawn.add(new Member(drawn(form, random), family.key().value()));
                }
            }
            for (Node.Entry family : withFixed ? fields.entries("fixed") : List.<Node.Entry>of()) {
                sets.expand(family.value(), "a family")
                        .forEach(name -> drawn.add(new Member(name, family.key().value())));
            }
            int first = random.nextInt(900_000_000);
            List<Member> members = new ArrayList<>();
            for (Member member : drawn) {
                String prefix = fields.text("prefix", "").replace("#", Integer.toString(first + members.size()));
                members.add(new Member(prefix + member.name(), member.family()));
            }
            String version = fields.text("version") + (seed == seed("seed") ? "" : " at seed " + seed);
            return new Suite(version, members, Optional.of(this));
        }
    }
}
