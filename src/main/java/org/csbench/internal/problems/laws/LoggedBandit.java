package org.csbench.internal.problems.laws;

import static org.csbench.internal.core.text.Guards.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Logs of a policy, as rows of a reward and a weight, for which the new policy's value is known exactly.
 *
 * @param maxWeight the greatest weight, which may be infinite
 */
public record LoggedBandit(
        String name, String label, double value, double maxWeight, LongFunction<DoubleSupplier> streams)
        implements RowLaw {
    static final List<String> FAMILIES = List.of("bandit", "heavy-weights");

    /** A row's weight, and the place of its reward's distribution. */
    private record Choice(double weight, int reward) {}

    public static LoggedBandit parse(String typed) {
        return Spec.parse(typed, spec -> switch (spec.family()) {
            case "bandit" -> actions(spec);
            case "heavy-weights" -> heavyWeights(spec);
            default ->
                throw new IllegalArgumentException(
                        "a policy's log is bandit:LOGGED,TARGET,REWARD+LOGGED,TARGET,REWARD... or heavy-weights:ALPHA,REWARD+REWARD");
        });
    }

    @Override
    public int width() {
        return 2;
    }

    /** Each action has its share under the two policies, which need not add up to 1, and its rewards. */
    private static LoggedBandit actions(Spec spec) {
        List<String[]> actions = Mixtures.BETWEEN_PARTS
                .splitAsStream(spec.rest())
                .map(action -> action.split(",", 3))
                .toList();
        int count = actions.size();
        spec.demand(
                count >= 2 && actions.stream().allMatch(action -> action.length == 3),
                "LOGGED,TARGET,REWARD+LOGGED,TARGET,REWARD..., with two actions or more");
        double[] logged = new double[count];
        double[] target = new double[count];
        Arrays.setAll(logged, i -> Spec.positive("LOGGED", actions.get(i)[0]));
        Arrays.setAll(target, i -> Spec.between("TARGET", actions.get(i)[1], 0, 1e100, "from 0 to 1e100"));
        require(DoubleStream.of(target).sum() > 0, "some TARGET must be above 0");
        List<Law> rewards = actions.stream().map(action -> spec.part(action[2])).toList();
        double[] q = MathArrays.normalizeArray(logged, 1);
        double[] p = MathArrays.normalizeArray(target, 1);
        double[] weights = MathArrays.ebeDivide(p, q);
        double value = IntStream.range(0, count)
                .mapToDouble(i -> p[i] * rewards.get(i).mean())
                .sum();
        // A greatest weight must be above 1, even where the two policies are the same.
        double greatest = Math.max(Math.nextUp(1.0), StatUtils.max(weights));
        Arrays.parallelPrefix(q, Double::sum);
        return of(spec, "Bandit", value, greatest, rewards, random -> {
            int action = random.place(q);
            return new Choice(weights[action], action);
        });
    }

    /**
     * Pareto weights of mean 1, from c = 1 − 1/α up. The rewards come from the second distribution where the weight is
     * above 1, and those rows hold c^(α−1) of the weight.
     */
    private static LoggedBandit heavyWeights(Spec spec) {
        List<String> words = spec.words("ALPHA,REWARD+REWARD");
        String[] parts = Mixtures.BETWEEN_PARTS.split(words.get(1), -1);
        spec.demand(parts.length == 2, "ALPHA,REWARD+REWARD");
        double alpha = Spec.between("ALPHA", words.get(0), 1.01, 100, "from 1.01 to 100");
        List<Law> rewards = Stream.of(parts).map(spec::part).toList();
        double least = 1 - 1 / alpha;
        double heavy = Math.pow(least, alpha - 1);
        double value =
                (1 - heavy) * rewards.get(0).mean() + heavy * rewards.get(1).mean();
        return of(spec, "Heavy weights", value, Double.POSITIVE_INFINITY, rewards, random -> {
            double weight = least * Math.pow(1 - random.uniform(), -1 / alpha);
            return new Choice(weight, weight > 1 ? 1 : 0);
        });
    }

    private static LoggedBandit of(
            Spec spec,
            String title,
            double value,
            double maxWeight,
            List<Law> rewards,
            Function<LegacyRandom, Choice> chooser) {
        return new LoggedBandit(spec.name(), spec.label(title), Math.min(1, value), maxWeight, seed -> {
            LegacyRandom random = new LegacyRandom(seed, spec.name());
            List<DoubleSupplier> draws =
                    rewards.stream().map(law -> law.draws().apply(random)).toList();
            return RowLaw.inTurn(2, row -> {
                Choice choice = chooser.apply(random);
                row[0] = draws.get(choice.reward()).getAsDouble();
                row[1] = choice.weight();
            });
        });
    }
}
