package org.csbench.internal.problems.laws;

import static org.csbench.internal.core.text.Guards.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.math.numerics.Normal;

/** Independent rows of numbers in [0,1], whose mean is known exactly. */
@SuppressWarnings("ArrayRecordComponent") // Laws are never tested for equality, and nothing writes to a mean.
public record VectorLaw(String name, String label, Form form, double[] mean, LongFunction<DoubleSupplier> streams)
        implements RowLaw {
    static final List<String> FAMILIES = List.of("categorical", "dirichlet", "correlated");

    private static final int MOST_COORDINATES = 100;

    /** What a row is. */
    public enum Form {
        CATEGORY,
        SHARES,
        POINT
    }

    private static VectorLaw of(
            Spec spec, String title, Form form, double[] mean, BiConsumer<LegacyRandom, double[]> draw) {
        require(
                mean.length >= 2 && mean.length <= MOST_COORDINATES,
                "it needs from 2 to " + MOST_COORDINATES + " coordinates");
        return new VectorLaw(spec.name(), spec.label(title), form, mean, seed -> {
            LegacyRandom random = new LegacyRandom(seed, spec.name());
            return RowLaw.inTurn(mean.length, row -> draw.accept(random, row));
        });
    }

    public static VectorLaw parse(String typed) {
        return Spec.parse(typed, spec -> switch (spec.family()) {
            case "categorical" -> categorical(spec);
            case "dirichlet" -> dirichlet(spec);
            case "correlated" -> correlated(spec);
            default ->
                throw new IllegalArgumentException(
                        "a vector's rows are categorical:P1,P2,..., dirichlet:A1,A2,... or correlated:RHO,SPREAD,M1,M2,...");
        });
    }

    /** Probabilities, as in 0.5,0.3,0.2, or odds, as in 5:3:2. */
    private static VectorLaw categorical(Spec spec) {
        boolean odds = spec.rest().contains(":");
        List<String> words = odds ? List.of(spec.rest().split(":", -1)) : spec.words();
        double[] weights = words.stream()
                .mapToDouble(word -> odds ? Spec.positive("each of the odds", word) : Spec.unit("P", word))
                .toArray();
        String usage = "P1,P2,..., which add up to 1, or with odds, as in categorical:5:3:2";
        spec.demand(odds || Math.abs(DoubleStream.of(weights).sum() - 1) <= 1e-6, usage);
        double[] chances = MathArrays.normalizeArray(weights, 1);
        double[] cumulative = chances.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        return of(spec, "Categorical", Form.CATEGORY, chances, (random, row) -> {
            Arrays.fill(row, 0);
            row[random.place(cumulative)] = 1;
        });
    }

    /** Gamma variates over their sum. Small shapes would underflow, so each is a log: Γ(a) is Γ(a + 1)·U^(1/a). */
    private static VectorLaw dirichlet(Spec spec) {
        double[] shapes = spec.words().stream()
                .mapToDouble(word -> Spec.positive("A", word))
                .toArray();
        spec.demand(shapes.length > 0, "A1,A2,...");
        return of(spec, "Dirichlet", Form.SHARES, MathArrays.normalizeArray(shapes, 1), (random, row) -> {
            Arrays.setAll(row, j -> Math.log(random.gamma(shapes[j] + 1)) + Math.log(1 - random.uniform()) / shapes[j]);
            double greatest = DoubleStream.of(row).max().orElseThrow();
            Arrays.setAll(row, j -> Math.exp(row[j] - greatest));
            double sum = DoubleStream.of(row).sum();
            Arrays.setAll(row, j -> row[j] / sum);
        });
    }

    /**
     * Vasicek's distribution: y_j = Φ((Φ⁻¹(M_j) + √S·z_j)/√(1 − S)), whose mean is M_j. The z are standard normal, and each
     * pair has the correlation RHO. At S = 1 every y is 0 or 1.
     */
    private static VectorLaw correlated(Spec spec) {
        List<String> words = spec.words();
        int d = words.size() - 2;
        spec.demand(d >= 2, "RHO,SPREAD,M1,M2,...");
        double rho = Spec.between("RHO", words.get(0), -1.0 / (d - 1), 1, "from -1/(d - 1) to 1, for d coordinates");
        double spread = Spec.unit("SPREAD", words.get(1));
        double[] mean = words.stream()
                .skip(2)
                .mapToDouble(word -> Spec.inside("M", word))
                .toArray();
        double[] probits = DoubleStream.of(mean)
                .map(m -> m < 0.5 ? -Normal.upperQuantile(m) : Normal.upperQuantile(1 - m))
                .toArray();
        double apart = Math.sqrt(1 - rho);
        double together = Math.sqrt(Math.max(0, 1 + (d - 1) * rho));
        return of(spec, "Correlated", Form.POINT, mean, (random, row) -> {
            Arrays.setAll(row, j -> random.normal());
            double common = DoubleStream.of(row).sum() / d;
            Arrays.setAll(row, j -> {
                double score = probits[j] + Math.sqrt(spread) * (apart * (row[j] - common) + together * common);
                return spread == 1 ? (score > 0 ? 1 : 0) : Erf.erfc(-score / Math.sqrt(2 - 2 * spread)) / 2;
            });
        });
    }

    @Override
    public int width() {
        return mean.length;
    }
}
