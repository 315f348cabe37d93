package org.csbench.internal.problems.laws;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    @Override
    public DoubleSupplier stream(long seed) {
        return streams.apply(seed);
    }

    /** Each action has its share under the two policies, which need not add up to 1, and its rewards. */
    private static LoggedBandit actions(Spec spec) {
        List<String[]> actions = Mixtures.BETWEEN_PARTS
                .splitAsStream(spec.rest())
                .map(action -> action.split(",", 3))
                .toList();
        if (actions.size() < 2 || actions.stream().anyMatch(action -> action.length < 3)) {
            throw spec.misuse("LOGGED,TARGET,REWARD+LOGGED,TARGET,REWARD..., with two actions or more");
        }
        double[] logged = actions.stream()
                .mapToDouble(action -> Spec.positive("LOGGED", action[0]))
                .toArray();
        double[] target = actions.stream()
                .mapToDouble(action -> Spec.between("TARGET", action[1], 0, 1e100, "from 0 to 1e100"))
                .toArray();
        if (DoubleStream.of(target).sum() == 0) {
            throw new IllegalArgumentException("some TARGET must be above 0");
        }
        List<Law> rewards = actions.stream()
                .map(action -> Distributions.law(Spec.of(action[2]), 1))
                .toList();
        double[] q = MathArrays.normalizeArray(logged, 1);
        double[] p = MathArrays.normalizeArray(target, 1);
        List<Choice> choices = IntStream.range(0, q.length)
                .mapToObj(i -> new Choice(p[i] / q[i], i))
                .toList();
        double value = IntStream.range(0, p.length)
                .mapToDouble(i -> p[i] * rewards.get(i).mean())
                .sum();
        // A greatest weight must be above 1, even where the two policies are the same.
        double greatest = choices.stream().mapToDouble(Choice::weight).reduce(Math.nextUp(1.0), Math::max);
        Arrays.parallelPrefix(q, Double::sum);
        return of(spec, "Bandit", value, greatest, rewards, uniform -> {
            int action = 0;
            while (action < q.length - 1 && uniform >= q[action]) {
                action++;
            }
            return choices.get(action);
        });
    }

    /**
     * Pareto weights of mean 1, from c = 1 − 1/α up. The rewards come from the second distribution where the weight is
     * above 1, and those rows hold c^(α−1) of the weight.
     */
    private static LoggedBandit heavyWeights(Spec spec) {
        String[] words = spec.rest().split(",", 2);
        String[] parts = Mixtures.BETWEEN_PARTS.split(words[words.length - 1], -1);
        if (words.length < 2 || parts.length != 2) {
            throw spec.misuse("ALPHA,REWARD+REWARD");
        }
        double alpha = Spec.between("ALPHA", words[0], 1.01, 100, "from 1.01 to 100");
        List<Law> rewards = Stream.of(parts)
                .map(part -> Distributions.law(Spec.of(part), 1))
                .toList();
        double least = 1 - 1 / alpha;
        double heavy = Math.pow(least, alpha - 1);
        double value =
                (1 - heavy) * rewards.get(0).mean() + heavy * rewards.get(1).mean();
        return of(spec, "Heavy weights", value, Double.POSITIVE_INFINITY, rewards, uniform -> {
            double weight = least * Math.pow(1 - uniform, -1 / alpha);
            return new Choice(weight, weight > 1 ? 1 : 0);
        });
    }

    private static LoggedBandit of(
            Spec spec,
            String title,
            double value,
            double maxWeight,
            List<Law> rewards,
            DoubleFunction<Choice> chooser) {
        return new LoggedBandit(spec.name(), spec.label(title), Math.min(1, value), maxWeight, seed -> {
            // Seeded by the name too, so that no two logs share their random numbers.
            LegacyRandom random = new LegacyRandom(seed + ((long) spec.name().hashCode() << Integer.SIZE));
            List<DoubleSupplier> draws =
                    rewards.stream().map(law -> law.draws().apply(random)).toList();
            return RowLaw.inTurn(2, row -> {
                Choice choice = chooser.apply(random.uniform());
                row[0] = draws.get(choice.reward()).getAsDouble();
                row[1] = choice.weight();
            });
        });
    }
}
