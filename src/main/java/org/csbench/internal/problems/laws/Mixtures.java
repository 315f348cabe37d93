package org.csbench.internal.problems.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
            if (sides.length != (weighted ? 2 : 1)) {
                throw spec.misuse("VALUE=WEIGHT,VALUE=WEIGHT,... with a weight for every value or for none");
            }
            Spec.unit("a value", sides[0]);
            parts.add(new Part(weighted ? Spec.positive("a weight", sides[1]) : 1, constant(sides[0])));
        }
        if (parts.isEmpty()) {
            throw spec.misuse("VALUE=WEIGHT,VALUE=WEIGHT,...");
        }
        return mix(spec.name(), spec.label("Atoms"), parts);
    }

    static Law mixture(Spec spec, Function<String, Law> parser) {
        List<Part> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (String term : BETWEEN_PARTS.split(spec.rest(), -1)) {
            String[] sides = term.split("\\*", -1);
            if (sides.length != 2) {
                throw spec.misuse("WEIGHT*DISTRIBUTION+WEIGHT*DISTRIBUTION...");
            }
            Law law = parser.apply(sides[1]);
            parts.add(new Part(Spec.positive("a weight", sides[0]), law));
            names.add(sides[0].strip() + "*" + law.name());
            labels.add(sides[0].strip() + " " + law.label());
        }
        return mix("mixture:" + String.join("+", names), String.join(" + ", labels), parts);
    }

    static Law zeroInflated(Spec spec, Function<String, Law> parser) {
        String[] words = spec.rest().split(",", 2);
        if (words.length != 2) {
            throw spec.misuse("P,DISTRIBUTION");
        }
        String share = words[0].strip();
        double zeros = Spec.unit("P", share);
        Law law = parser.apply(words[1]);
        return mix(
                "zero-inflated:" + share + "," + law.name(),
                "Zero-inflated(" + share + ") " + law.label(),
                List.of(new Part(zeros, constant("0")), new Part(1 - zeros, law)));
    }

    private static Law constant(String value) {
        return Families.constant(new Spec("constant", value));
    }

    private static Law mix(String name, String label, List<Part> parts) {
        double[] cumulative = parts.stream().mapToDouble(Part::weight).toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        double total = cumulative[cumulative.length - 1];
        ToDoubleFunction<ToDoubleFunction<Law>> average = value -> parts.stream()
                        .mapToDouble(part -> part.weight() * value.applyAsDouble(part.law()))
                        .sum()
                / total;
        double mean = average.applyAsDouble(Law::mean);
        double variance = average.applyAsDouble(law -> law.variance() + Math.pow(law.mean() - mean, 2));
        DoubleUnaryOperator cdf = parts.stream().anyMatch(part -> part.law().cdf() == null)
                ? null
                : y -> y >= 1
                        ? 1
                        : average.applyAsDouble(
                                law -> Objects.requireNonNull(law.cdf()).applyAsDouble(y));
        return new Law(name, label, Math.min(1, mean), variance, cdf, random -> {
            DoubleSupplier[] streams =
                    parts.stream().map(part -> part.law().draws().apply(random)).toArray(DoubleSupplier[]::new);
            return () -> {
                double position = total * random.uniform();
                int chosen = 0;
                while (chosen < streams.length - 1 && position >= cumulative[chosen]) {
                    chosen++;
                }
                return streams[chosen].getAsDouble();
            };
        });
    }
}
