package org.csbench.internal.problems.laws;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;
import org.csbench.internal.math.numerics.Normal;

/** Independent rows of numbers in [0,1], whose mean is known exactly. */
public final class VectorLaw implements RowLaw {
    static final List<String> FAMILIES = List.of("categorical", "dirichlet", "correlated");

    private static final int MOST_COORDINATES = 100;

    /** What a row is. */
    public enum Form {
        CATEGORY,
        SHARES,
        POINT
    }

    public final String label;
    public final Form form;

    private final String name;
    private final double[] mean;
    private final BiConsumer<LegacyRandom, double[]> draw;

    private VectorLaw(Spec spec, String title, Form form, double[] mean, BiConsumer<LegacyRandom, double[]> draw) {
        if (mean.length < 2 || mean.length > MOST_COORDINATES) {
            throw new IllegalArgumentException("it needs from 2 to " + MOST_COORDINATES + " coordinates");
        }
        name = spec.name();
        label = spec.label(title);
        this.form = form;
        this.mean = mean;
        this.draw = draw;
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
        double[] weights = odds
                ? Stream.of(spec.rest().split(":", -1))
                        .mapToDouble(word -> Spec.positive("each of the odds", word))
                        .toArray()
                : spec.words().stream()
                        .mapToDouble(word -> Spec.unit("P", word))
                        .toArray();
        if (!odds && Math.abs(DoubleStream.of(weights).sum() - 1) > 1e-6) {
            throw spec.misuse("P1,P2,..., which add up to 1, or with odds, as in categorical:5:3:2");
        }
        double[] chances = MathArrays.normalizeArray(weights, 1);
        double[] cumulative = chances.clone();
        Arrays.parallelPrefix(cumulative, Double::sum);
        return new VectorLaw(spec, "Categorical", Form.CATEGORY, chances, (random, row) -> {
            double position = random.uniform() * cumulative[row.length - 1];
            Arrays.setAll(row, j -> position < cumulative[j] && (j == 0 || position >= cumulative[j - 1]) ? 1 : 0);
        });
    }

    /** Gamma variates over their sum. Small shapes would underflow, so each is a log: Γ(a) is Γ(a + 1)·U^(1/a). */
    private static VectorLaw dirichlet(Spec spec) {
        double[] shapes = spec.words().stream()
                .mapToDouble(word -> Spec.positive("A", word))
                .toArray();
        if (shapes.length == 0) {
            throw spec.misuse("A1,A2,...");
        }
        return new VectorLaw(spec, "Dirichlet", Form.SHARES, MathArrays.normalizeArray(shapes, 1), (random, row) -> {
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
        if (d < 2) {
            throw spec.misuse("RHO,SPREAD,M1,M2,...");
        }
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
        return new VectorLaw(spec, "Correlated", Form.POINT, mean, (random, row) -> {
            Arrays.setAll(row, j -> random.normal());
            double common = DoubleStream.of(row).sum() / d;
            Arrays.setAll(row, j -> {
                double score = probits[j] + Math.sqrt(spread) * (apart * (row[j] - common) + together * common);
                return spread == 1 ? (score > 0 ? 1 : 0) : Erf.erfc(-score / Math.sqrt(2 - 2 * spread)) / 2;
            });
        });
    }

    public double[] mean() {
        return mean.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int width() {
        return mean.length;
    }

    @Override
    public DoubleSupplier stream(long seed) {
        // Seeded by the name too, so that no two distributions share their random numbers.
        LegacyRandom random = new LegacyRandom(seed + ((long) name.hashCode() << Integer.SIZE));
        return RowLaw.inTurn(mean.length, row -> draw.accept(random, row));
    }
}
