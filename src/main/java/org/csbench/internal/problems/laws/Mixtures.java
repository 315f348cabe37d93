package org.csbench.internal.problems.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** The distributions that first draw one of their parts, by weight, and then a value from it. */
final class Mixtures {
    /** A plus sign that is not an exponent's. */
    static final Pattern BETWEEN_PARTS = Pattern.compile("(?<![0-9.][eE])\\+");

    private Mixtures() {}

    private record Part(double weight, Law law) {}

    static Law atoms(Spec spec) {
        List<Part> parts = new ArrayList<>();
        boolean weighted = spec.rest().contains("=");
        for (String word : spec.words()) {
            String[] sides = word.split("=", -1);
            spec.demand(
                    sides.length == (weighted ? 2 : 1),
                    "VALUE=WEIGHT,VALUE=WEIGHT,... with a weight for every value or for none");
            Spec.unit("a value", sides[0]);
            parts.add(new Part(weighted ? Spec.positive("a weight", sides[1]) : 1, constant(sides[0])));
        }
        spec.demand(!parts.isEmpty(), "VALUE=WEIGHT,VALUE=WEIGHT,...");
        return mix(spec.name(), spec.label("Atoms"), parts);
    }

    static Law mixture(Spec spec) {
        List<Part> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (String term : BETWEEN_PARTS.split(spec.rest(), -1)) {
            String[] sides = term.split("\\*", -1);
            spec.demand(sides.length == 2, "WEIGHT*DISTRIBUTION+WEIGHT*DISTRIBUTION...");
            Law law = spec.part(sides[1]);
            parts.add(new Part(Spec.positive("a weight", sides[0]), law));
            names.add(sides[0].strip() + "*" + law.name());
            labels.add(sides[0].strip() + " " + law.label());
        }
        return mix("mixture:" + String.join("+", names), String.join(" + ", labels), parts);
    }

    static Law zeroInflated(Spec spec) {
        List<String> words = spec.words("P,DISTRIBUTION");
        String share = words.get(0);
        double zeros = Spec.unit("P", share);
        Law law = spec.part(words.get(1));
        List<Part> parts = List.of(new Part(zeros, constant("0")), new Part(1 - zeros, law));
        return mix("zero-inflated:" + share + "," + law.name(), "Zero-inflated(" + share + ") " + law.label(), parts);
    }

    private static Law constant(String value) {
        return Families.constant(new Spec("constant", value, 0));
    }

    private static Law mix(String name, String label, List<Part> parts) {
        double[] cumulative = parts.stream().mapToDouble(Part::weight).toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        double total = cumulative[cumulative.length - 1];
        ToDoubleFunction<ToDoubleFunction<Law>> average = value -> parts.stream()
                        .mapToDouble(part -> part.weight * value.applyAsDouble(part.law))
                        .sum()
                / total;
        double mean = average.applyAsDouble(Law::mean);
        double variance = average.applyAsDouble(law -> law.variance() + Math.pow(law.mean() - mean, 2));
        boolean known = parts.stream().allMatch(part -> part.law.cdf() != null);
        DoubleUnaryOperator cdf = y -> y >= 1
                ? 1
                : average.applyAsDouble(law -> Objects.requireNonNull(law.cdf()).applyAsDouble(y));
        return new Law(name, label, Math.min(1, mean), variance, known ? cdf : null, random -> {
            DoubleSupplier[] streams =
                    parts.stream().map(part -> part.law().draws().apply(random)).toArray(DoubleSupplier[]::new);
            return () -> streams[random.place(cumulative)].getAsDouble();
        });
    }
}
