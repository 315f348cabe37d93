package org.csbench.internal.math.methods.quantile;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.csbench.Side;
import org.csbench.internal.math.engine.quantile.OrderStatistics;
import org.csbench.internal.math.engine.quantile.Ranks;
import org.csbench.internal.math.methods.Listed;
import org.csbench.internal.math.methods.Parameter;
import org.csbench.spi.Arguments;
import org.csbench.spi.Cost;
import org.csbench.spi.Estimator;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.QuantileMethod;
import org.csbench.spi.Settings;
import org.csbench.spi.State;

/**
 * Our own: exact error spending, as in group-sequential trials. The look after step n is at n + 1 + ⌊n/32⌋. It carries
 * the law of a Binomial(n, p) count over the paths that are not yet rejected, and by look n each side may have rejected
 * a·(1 − (1 + n/100)^−¼) of it, where a is that side's level. Between looks the endpoints stand.
 *
 * <p>The law spans about √n counts and a look's kernel a fixed share of that, so a step costs a constant on average.
 */
@AutoService(QuantileMethod.class)
public final class Spending extends Listed<Arguments> implements QuantileMethod {
    public Spending() {
        super(
                "spending",
                Parameter.none(),
                MethodInfo.of("Spending", "exact error spending at looks 3% apart", Cost.constant(80))
                        .withResolution("exact")
                        .with(Feature.ONE_SIDED));
    }

    @Override
    public Estimator start(Arguments arguments, Settings settings, double p) {
        return new OrderStatistics(new Looks(p, settings), p, settings.side());
    }

    private static final class Looks implements Ranks {
        private static final int SPACING = 32;
        private static final double PACE = 100;

        /** A chance below this share of the level is dropped. All that is dropped is far less than the next margin. */
        private static final double NEGLIGIBLE = 1e-18;

        private static final double ROUNDING = 1e-11;

        private final double p;
        private final double level;
        private final Side side;
        private long steps;
        private long lastLook;

        /** The chances of the counts from {@link #first} on, at the last look. */
        private double[] law = {1};

        private long first;
        private double spentBelow;
        private double spentAbove;

        Looks(double p, Settings settings) {
            this.p = p;
            side = settings.side();
            level = settings.delta() / (side == Side.BOTH ? 2 : 1);
        }

        @Override
        public void advance(long t) {
            steps = t;
            if (t == lastLook + 1 + lastLook / SPACING) {
                draw(t - lastLook);
                lastLook = t;
                reject((1 - ROUNDING) * level * -Math.expm1(-Math.log1p(t / PACE) / 4));
            }
        }

        /** Adds a Binomial(n, p) count, whose chances are found outwards from its mode. */
        private void draw(long n) {
            long mode = Math.min(n, (long) ((n + 1) * p));
            double[] below = chances(n - mode, n, (1 - p) / p);
            double[] above = chances(mode, n, p / (1 - p));
            double total = DoubleStream.of(below).sum() + DoubleStream.of(above).sum() - 1;
            int middle = below.length - 1;
            double[] kernel = new double[middle + above.length];
            Arrays.setAll(kernel, k -> (k < middle ? below[middle - k] : above[k - middle]) / total);
            law = convolution(law, kernel);
            first += mode - middle;
        }

        /** Hipparchus's own adds up one result at a time, and so waits for every sum. */
        private static double[] convolution(double[] values, double[] kernel) {
            double[] sums = new double[values.length + kernel.length - 1];
            for (int shift = 0; shift < kernel.length; shift++) {
                double chance = kernel[shift];
                for (int i = 0; i < values.length; i++) {
                    sums[shift + i] += chance * values[i];
                }
            }
            return sums;
        }

        /** Relative to that of the mode, and from it upwards while they matter. */
        private double[] chances(long mode, long n, double odds) {
            DoubleStream.Builder chances = DoubleStream.builder();
            double chance = 1;
            for (long k = mode; k <= n && chance > NEGLIGIBLE * level; k++) {
                chances.add(chance);
                chance *= odds * (double) (n - k) / (double) (k + 1);
            }
            return chances.build().toArray();
        }

        /** A side that is not wanted loses only what is negligible. */
        private void reject(double allowed) {
            int from = 0;
            int to = law.length - 1;
            while (from < to
                    && (side == Side.UPPER ? law[from] < NEGLIGIBLE * level : spentBelow + law[from] <= allowed)) {
                spentBelow += law[from++];
            }
            while (from < to && (side == Side.LOWER ? law[to] < NEGLIGIBLE * level : spentAbove + law[to] <= allowed)) {
                spentAbove += law[to--];
            }
            law = Arrays.copyOfRange(law, from, to + 1);
            first += from;
        }

        @Override
        public long least() {
            return steps == lastLook && side != Side.UPPER ? first : 0;
        }

        @Override
        public long greatest() {
            return steps == lastLook && side != Side.LOWER ? first + law.length - 1 : steps;
        }

        @Override
        public void exchange(State state) {
            lastLook = state.whole("last-look", lastLook);
            first = state.whole("first", first);
            int length = (int) state.whole("length", law.length);
            law = Arrays.copyOf(state.numbers("law", law, length), length);
            spentBelow = state.number("spent-below", spentBelow);
            spentAbove = state.number("spent-above", spentAbove);
        }
    }
}
