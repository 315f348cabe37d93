package org.csbench.internal.harness.check;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Cuts a stream that shows a fault down to a shorter and plainer one that still does. */
final class Shrinker {
    private static final int MOST_TRIALS = 2000;

    /** A method that hangs costs its whole timeout at each trial. */
    private static final long MOST_NANOS = TimeUnit.SECONDS.toNanos(20);

    private final Predicate<double[]> faulty;
    private final long started = System.nanoTime();
    private double[] smallest;
    private int trials;

    private Shrinker(double[] stream, Predicate<double[]> faulty) {
        smallest = stream;
        this.faulty = faulty;
    }

    static double[] shrink(double[] stream, Predicate<double[]> faulty) {
        Shrinker shrinker = new Shrinker(stream, faulty);
        int before;
        do {
            before = shrinker.smallest.length;
            shrinker.dropBlocks();
            shrinker.simplifyValues();
        } while (shrinker.smallest.length < before);
        return shrinker.smallest;
    }

    private void dropBlocks() {
        for (int block = Math.max(1, smallest.length / 2); block > 0; block /= 2) {
            for (int end = smallest.length; end >= block; end -= block) {
                double[] shorter = Arrays.copyOf(smallest, smallest.length - block);
                System.arraycopy(smallest, end, shorter, end - block, smallest.length - end);
                offer(shorter);
            }
        }
    }

    private void simplifyValues() {
        for (int i = 0; i < smallest.length; i++) {
            for (double plain : new double[] {0, 1, 0.5, Math.rint(100 * smallest[i]) / 100}) {
                double[] plainer = smallest.clone();
                plainer[i] = plain;
                if (smallest[i] == plain || offer(plainer)) {
                    break;
                }
            }
        }
    }

    private boolean offer(double[] candidate) {
        if (trials++ >= MOST_TRIALS || System.nanoTime() - started > MOST_NANOS || !faulty.test(candidate)) {
            return false;
        }
        smallest = candidate;
        return true;
    }
}
