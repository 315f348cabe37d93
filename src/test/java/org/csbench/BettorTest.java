package org.csbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.csbench.spi.Bettor;
import org.csbench.spi.Feature;
import org.csbench.spi.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BettorTest {
    /** Bets a fixed size towards the mean of the values so far. */
    private static final class Follower implements Bettor {
        private final double size;
        private double excess;

        Follower(double size) {
            this.size = size;
        }

        @Override
        public double bet(double m) {
            return size * Math.signum(excess);
        }

        @Override
        public void observe(double y, double m, double bet) {
            excess += y - m;
        }
    }

    private static final class Newton implements Bettor {
        private double next;
        private double squares = 1;

        @Override
        public double bet(double m) {
            return next;
        }

        @Override
        public void observe(double y, double m, double bet) {
            double gradient = (y - m) / (1 + bet * (y - m));
            squares += gradient * gradient;
            next = bet + 2 / (2 - Math.log(3)) * gradient / squares;
        }
    }

    /** LBOW, or without its extra term, aGRAPA. */
    private static final class Forecaster implements Bettor {
        private final boolean bounded;
        private double count = 1;
        private double sum = 0.5;
        private double squares = 0.25;

        Forecaster(boolean bounded) {
            this.bounded = bounded;
        }

        @Override
        public double bet(double m) {
            double gap = sum / count - m;
            return gap / (squares / count + gap * gap + (bounded ? gap * (gap > 0 ? m : m - 1) : 0));
        }

        @Override
        public void observe(double y, double m, double bet) {
            sum += y;
            squares += Math.pow(y - sum / ++count, 2);
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aBlockPlaysAsSeparateBettorsDo(Shape shape) {
        double[] stream = shape.draw(3000, 0);
        Map<String, Supplier<Bettor>> rules =
                Map.of("ons", Newton::new, "agrapa", () -> new Forecaster(false), "lbow", () -> new Forecaster(true));
        rules.forEach((name, bettors) -> {
            Methods methods = Methods.standard()
                    .with(new NamedMethod(
                            "separate",
                            settings -> Bettor.start(bettors, 0.75, settings),
                            Feature.ONE_SIDED,
                            Feature.POPULATION));
            for (Side side : Side.values()) {
                boolean finite = !name.equals("lbow") && (shape.ordinal() + side.ordinal()) % 2 == 0;
                List<List<Interval>> paths = Stream.of(name + ":0.75", "separate")
                        .map(method -> methods.builder(method).side(side))
                        .map(builder -> Runs.path(finite ? builder.population(4000) : builder, stream))
                        .toList();
                Runs.assertClose(name + ", " + side, paths.get(0), paths.get(1), 1e-12, 1e-12);
            }
        });
    }

    private static SequenceBuilder follower(double size) {
        return Methods.standard()
                .with(new NamedMethod(
                        "follower",
                        settings -> Bettor.start(() -> new Follower(size), 0.75, settings),
                        Feature.ONE_SIDED))
                .builder("follower");
    }

    private static double greatestWealth(double[] stream, double m, double size, Side side) {
        double excess = 0;
        double wealth = 1;
        double greatest = 1;
        for (double y : stream) {
            double bet = Math.max(side == Side.LOWER ? 0 : -0.75 / (1 - m), size * Math.signum(excess));
            wealth *= 1 + Math.min(side == Side.UPPER ? 0 : 0.75 / m, bet) * (y - m);
            greatest = Math.max(greatest, wealth);
            excess += y - m;
        }
        return greatest;
    }

    @ParameterizedTest
    @EnumSource
    void theEngineClipsTheBetsAndFindsTheHull(Side side) {
        for (Shape shape : List.of(Shape.UNIFORM, Shape.CONCENTRATED, Shape.BINARY)) {
            double size = shape == Shape.CONCENTRATED ? 50 : 0.2;
            double[] stream = shape.draw(1500, 0);
            ConfidenceSequence sequence = Runs.after(follower(size).side(side), stream);
            for (int inwards : side == Side.BOTH ? new int[] {1, -1} : new int[] {side == Side.LOWER ? 1 : -1}) {
                double endpoint = inwards > 0 ? sequence.lower() : sequence.upper();
                double inside = endpoint + 0.01 * (sequence.mean() - endpoint);
                assertThat(greatestWealth(stream, endpoint, size, side))
                        .as("%s", shape)
                        .isGreaterThanOrEqualTo(20);
                assertThat(greatestWealth(stream, inside, size, side))
                        .as("%s", shape)
                        .isLessThan(20);
            }
        }
    }

    @Test
    void oneSideFollowsAMeanThatDriftsPastItsGrid() {
        double[] stream =
                IntStream.range(0, 3000).mapToDouble(i -> i < 500 ? 0.01 : 0.9).toArray();
        double lower = Runs.after(follower(1).side(Side.LOWER), stream).lower();
        assertThat(greatestWealth(stream, lower, 1, Side.LOWER)).isGreaterThanOrEqualTo(20);
        assertThat(greatestWealth(stream, lower + 0.01, 1, Side.LOWER)).isLessThan(20);
    }

    @Test
    void theManualsBettorIsOns(@TempDir Path folder) throws Exception {
        String file = "examples/starter/my-method/MyMethod.java";
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "target/classes", "-d", folder.toString(), file))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Method newton =
                    (Method) loader.loadClass("MyMethod").getConstructor().newInstance();
            double[] stream = Shape.ATOMS.draw(300, 0);
            assertThat(Runs.path(Methods.standard().with(newton).builder("mine"), stream))
                    .isEqualTo(Runs.path(Runs.of("ons", 0.05), stream));
        }
    }

    @Test
    void aBetThatIsNoNumberIsAnError() {
        assertThatThrownBy(() -> Runs.after(follower(Double.NaN), 0.5)).hasMessageContaining("is NaN");
    }
}
