package org.csbench.internal.plugin;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.csbench.Interval;
import org.csbench.internal.engine.inversion.WholeStream;
import org.csbench.spi.Cost;
import org.csbench.spi.Feature;
import org.csbench.spi.MethodInfo;
import org.csbench.spi.Settings;
import org.jspecify.annotations.Nullable;

/** One run of a program that takes whole streams. Read step by step, it sends the stream so far for each reading. */
final class StreamRun extends ProgramRun implements WholeStream {
    /** The time limit grows by its own length for each so many values. */
    private static final double VALUES_A_TIMEOUT = 10_000;

    /** It also allows this many times the declared cost. */
    private static final double SLACK = 10;

    private final String settings;
    private final Cost cost;
    private final Duration timeout;
    private double[] seen = new double[16];
    private int count;
    private @Nullable Interval last = new Interval(0, 1);

    StreamRun(Conversation conversation, Runnable release, MethodInfo info, Settings settings, Duration timeout) {
        super(conversation, release);
        this.timeout = timeout;
        cost = info.cost();
        // R and NumPy take 31 bits. They are scrambled, since a stream's seed in NumPy's generator gives that stream.
        OptionalLong seed = info.has(Feature.RANDOMISED)
                ? OptionalLong.of(new SplittableRandom(settings.seed()).nextInt(Integer.MAX_VALUE))
                : OptionalLong.empty();
        this.settings = String.join(
                " ",
                settings.side().name().toLowerCase(Locale.ROOT),
                word(settings.population()),
                word(settings.plan()),
                word(seed));
    }

    private static String word(OptionalLong number) {
        return number.isPresent() ? Long.toString(number.getAsLong()) : "none";
    }

    @Override
    public void intervals(double[] values, double[] lower, double[] upper) {
        if (values.length == 0) {
            return;
        }
        double seconds =
                timeout.toMillis() / 1e3 * (1 + values.length / VALUES_A_TIMEOUT) + SLACK * cost.seconds(values.length);
        ReportedTime.add(
                conversation.stream("stream " + values.length + " " + settings, seconds, values, lower, upper));
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(lower[i]) != Double.isNaN(upper[i])) {
                throw conversation.fault("gave [" + lower[i] + ", " + upper[i] + "] at step " + (i + 1)
                        + "; an empty interval has NaN at both ends");
            }
            // The mean lies in [0,1], so no mean is lost by cutting an interval to that.
            double from = Math.max(0, lower[i]);
            double to = Math.min(1, upper[i]);
            lower[i] = from <= to ? from : Double.NaN;
            upper[i] = from <= to ? to : Double.NaN;
        }
    }

    @Override
    public void observe(double y) {
        if (count == seen.length) {
            seen = Arrays.copyOf(seen, 2 * count);
        }
        seen[count++] = y;
        last = null;
    }

    private Interval last() {
        if (last == null) {
            double[] lower = new double[count];
            double[] upper = new double[count];
            intervals(Arrays.copyOf(seen, count), lower, upper);
            last = new Interval(lower[count - 1], upper[count - 1]);
        }
        return last;
    }

    @Override
    public double lower() {
        return last().lower();
    }

    @Override
    public double upper() {
        return last().upper();
    }
}
