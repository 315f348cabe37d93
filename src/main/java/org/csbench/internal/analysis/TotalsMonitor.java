package org.csbench.internal.analysis;

import static org.csbench.internal.core.text.Guards.refuseIf;

import java.util.Set;
import org.csbench.Interval;
import org.csbench.Side;
import org.csbench.internal.core.Options;
import org.csbench.internal.math.numerics.BetaPrior;
import org.csbench.internal.math.numerics.Logs;
import org.csbench.spi.State;

/**
 * Bounds on a rate from totals of yes-or-no trials. On such data the universal portfolio is the horse race, whose
 * wealth after s successes in n trials is B(s+a, n−s+b) / (B(a,b) m^s (1−m)^(n−s)) in whatever order they came. It is
 * tested only at the ends of rows, which are some of the steps that Ville's inequality covers.
 */
final class TotalsMonitor implements Monitor {
    private static final Set<String> METHODS = Set.of("fast-up", "up", "hr");

    /** The log wealth is a difference of terms of size n, and errs by at most this for each trial. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** The drift-proof bound is tightest at some ten times this variance, which is a thousand trials. */
    private static final double RHO = 25;

    private final Options design;
    private final BetaPrior prior;
    private final double logNormaliser;
    private long trials;
    private long successes;
    private double lower;
    private double upper = 1;
    private double greatest;

    TotalsMonitor(String method, Options design) {
        String[] words = method.split("[:,]", -1);
        refuseIf(
                !METHODS.contains(words[0]),
                "--count takes only stakes, fast-up, up or hr, whose wealth is the same in whatever order a row's trials came; "
                        + method + " cannot be used");

        refuseIf(
                design.nullMean().stream().anyMatch(mean -> !(mean > 0 && mean < 1)),
                "--null must lie strictly between 0 and 1");
        this.design = design;
        prior = words.length == 1
                ? BetaPrior.JEFFREYS
                : new BetaPrior(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
        logNormaliser = Logs.beta(prior.a(), prior.b());
    }

    @Override
    public void observe(double[] numbers, int at, long more) {
        trials += more;
        successes += (long) numbers[at];
        if (more == 0) {
            return;
        }
        if (design.side() != Side.UPPER && lower < mean() && rejects(lower)) {
            lower = lastRejected(lower);
        }
        if (design.side() != Side.LOWER && upper > mean() && rejects(upper)) {
            upper = lastRejected(upper);
        }
        if (design.nullMean().isPresent()) {
            greatest = Math.max(greatest, logEValue());
        }
    }

    private boolean rejects(double mean) {
        return logWealth(mean) >= -Math.log(design.delta()) + ROUNDING * trials;
    }

    /** Bisects the doubles between a rejected mean and the sample mean, where the wealth is least, in 62 steps at most. */
    private double lastRejected(double from) {
        long rejected = Double.doubleToLongBits(from);
        long accepted = Double.doubleToLongBits(mean());
        while (Math.abs(rejected - accepted) > 1) {
            long middle = (rejected + accepted) >>> 1;
            if (rejects(Double.longBitsToDouble(middle))) {
                rejected = middle;
            } else {
                accepted = middle;
            }
        }
        return Double.longBitsToDouble(rejected);
    }

    /** With one side, it is the least wealth against any mean of the null, which is a half-line. */
    @Override
    public double logWealth(double mean) {
        if (trials == 0) {
            return 0;
        }
        double tested =
                switch (design.side()) {
                    case BOTH -> mean;
                    case LOWER -> Math.min(mean, mean());
                    case UPPER -> Math.max(mean, mean());
                };
        double m = Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), tested));
        return Logs.betaOverPowers(successes + prior.a(), (double) (trials - successes) + prior.b(), m)
                + prior.a() * Math.log(m)
                + prior.b() * Math.log1p(-m)
                - logNormaliser;
    }

    @Override
    public long count() {
        return trials;
    }

    @Override
    public double mean() {
        return (double) successes / trials;
    }

    @Override
    public Interval interval() {
        return lower <= upper ? new Interval(lower, upper) : new Interval(Double.NaN, Double.NaN);
    }

    /** Robbins's two-sided normal mixture, with Hoeffding's variance of ¼ a trial, which needs no order either. */
    @Override
    public Interval driftProof() {
        double variance = trials / 4.0 + RHO;
        double radius = Math.sqrt(variance * (Math.log(variance / RHO) - 2 * Math.log(design.delta()))) / trials;
        return trials == 0 ? design.range() : new Interval(Math.max(0, mean() - radius), Math.min(1, mean() + radius));
    }

    @Override
    public double logEValue() {
        return design.nullMean().isEmpty()
                ? Double.NaN
                : logWealth(design.nullMean().getAsDouble());
    }

    @Override
    public double logPValue() {
        return design.nullMean().isEmpty() ? Double.NaN : 0 - greatest;
    }

    void exchange(State state) {
        trials = state.whole("trials", trials);
        successes = state.whole("successes", successes);
        lower = state.number("lower", lower);
        upper = state.number("upper", upper);
        greatest = state.number("greatest-log-wealth", greatest);
    }
}
