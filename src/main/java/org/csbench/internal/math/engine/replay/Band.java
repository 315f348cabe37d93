package org.csbench.internal.math.engine.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.csbench.internal.math.numerics.Chebyshev;
import org.csbench.internal.math.numerics.Logs;

/**
 * Neighbouring bettors that are brought up to date together, by playing either each of them or a few stand-ins.
 *
 * <p>A constant bet's log payoff is analytic in z = logit(share), within π of the real line, whatever the data. So
 * over a span of z, the polynomial through the log growths at some Chebyshev nodes gives all the others.
 */
public final class Band {
    /** Over this span the error falls 2.4-fold for each node. */
    private static final double SPAN = 6.2;

    private static final int NODES = 32;
    private static final Chebyshev CHEBYSHEV = new Chebyshev(NODES);

    /** The bound on that error for each observation. It is taken off, so that a wealth is never too high. */
    private static final double ERROR = 4e-13;

    /** Fewer bettors than this are not worth stand-ins, and are played in short bands. */
    private static final int CROWDED = 56;

    private static final int SHORT = 16;

    /** The least shares are so far apart in z that they would use up a span. So many play for themselves. */
    private static final int SPARSE = 8;

    final int from;
    final int to;

    /** The shares or sizes that are played, in order: any bettors that play for themselves, and then the stand-ins. */
    public final double[] played;

    /** For each stand-in, its part in each bettor's log growth.  */
    private final double[][] parts;

    private Band(int from, int to, double[] played, double[][] parts) {
        this.from = from;
        this.to = to;
        this.played = played;
        this.parts = parts;
    }

    /** These bettors, playing for themselves. */
    public static Band of(double[] sizes, int from, int to) {
        return new Band(from, to, Arrays.copyOfRange(sizes, from, to), new double[0][]);
    }

    /** Parts constant bettors, whose shares rise, into bands. */
    public static List<Band> ofShares(double[] shares) {
        double[] logits = DoubleStream.of(shares).map(Logs::logit).toArray();
        List<Band> bands = new ArrayList<>();
        for (int from = 0; from < shares.length; from = bands.get(bands.size() - 1).to) {
            int start = Math.min(shares.length, Math.max(from, SPARSE));
            int to = start;
            while (to < shares.length && logits[to] - logits[start] <= SPAN) {
                to++;
            }
            bands.add(
                    to - from >= CROWDED
                            ? interpolated(shares, logits, from, start, to)
                            : of(shares, from, Math.min(shares.length, from + SHORT)));
        }
        return bands;
    }

    /** A stand-in's part is the polynomial that is 1 at its node and 0 at the others. */
    private static Band interpolated(double[] shares, double[] logits, int from, int start, int to) {
        double middle = (logits[start] + logits[to - 1]) / 2;
        double radius = middle - logits[start];
        double[] played = Arrays.copyOfRange(shares, from, start + NODES);
        double[][] parts = new double[NODES][to];
        double[] coefficients = new double[NODES];
        for (int i = 0; i < NODES; i++) {
            played[start - from + i] = 1 / (1 + Math.exp(-middle - radius * CHEBYSHEV.node(i)));
            double[] values = new double[NODES];
            values[i] = 1;
            CHEBYSHEV.fit(values, coefficients);
            for (int j = start; j < to; j++) {
                parts[i][j] = Chebyshev.at(coefficients, (logits[j] - middle) / radius);
            }
        }
        return new Band(from, to, played, parts);
    }

    /** Sets the log growths of the band's bettors from {@code start} to before {@code end}, from those played. */
    void spread(double[] found, int steps, int start, int end, double[] growths) {
        int themselves = played.length - parts.length;
        int split = Math.max(start, Math.min(end, from + themselves));
        for (int j = start; j < split; j++) {
            growths[j] = found[j - from];
        }

        Arrays.fill(growths, split, end, -ERROR * steps);
        for (int i = 0; i < parts.length; i++) {
            double[] part = parts[i];
            double growth = found[themselves + i];
            for (int j = split; j < end; j++) {
                growths[j] += growth * part[j];
            }
        }
    }
}
