package org.csbench.internal.external;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.csbench.internal.problems.laws.Distribution;

/** The user's own distributions: programs that give a stream for a seed and a length, and declare its mean. */
public final class Generators {
    public static final Generators NONE = new Generators(List.of(), "");

    /** NumPy's oldest generator takes no larger seed. */
    private static final long SEEDS = 1L << 32;

    /** A longer stream is drawn in parts of this length. */
    private static final int LONGEST_DRAW = 1 << 24;

    private final List<External> externals;
    private final String fingerprint;

    Generators(List<External> externals, String fingerprint) {
        this.externals = externals;
        this.fingerprint = fingerprint;
    }

    /** Finds one by its name. Its streams are drawn so many steps at a time, which may bear on their values. */
    public Function<String, Optional<Distribution>> ofLength(long steps) {
        int length = (int) Math.max(1, Math.min(LONGEST_DRAW, steps));
        return name -> externals.stream()
                .filter(external -> external.name.equals(name))
                .findFirst()
                .map(external -> distribution(external, length));
    }

    private Distribution distribution(External external, int length) {
        Declaration declared = external.declaration(List.of(), Declaration.DATA);
        return new Distribution(
                external.name,
                declared.info().label(),
                "#" + fingerprint + "x" + length,
                declared.trueMean().orElseThrow(),
                0,
                Long.MAX_VALUE,
                null,
                null,
                seed -> new Draws(external, length, seed));
    }

    /** The first part has the stream's own seed, if that is small enough. Any others have seeds that follow from it. */
    private static final class Draws implements DoubleSupplier {
        private final External external;
        private final int length;
        private final SplittableRandom laterSeeds;
        private long seed;
        private double[] part = {};
        private int given;

        Draws(External external, int length, long seed) {
            this.external = external;
            this.length = length;
            laterSeeds = new SplittableRandom(seed);
            this.seed = seed >= 0 && seed < SEEDS ? seed : laterSeeds.nextLong(SEEDS);
        }

        @Override
        public double getAsDouble() {
            if (given == part.length) {
                part = draw();
                given = 0;
                seed = laterSeeds.nextLong(SEEDS);
            }
            return part[given++];
        }

        private double[] draw() {
            try (Turn turn = external.start(List.of(), External.ANY_DELTA)) {
                double[] values = turn.ask("draw", length, Long.toString(seed), new double[0], length)
                        .values();
                for (int i = 0; i < length; i++) {
                    if (!(values[i] >= 0 && values[i] <= 1)) {
                        throw turn.conversation.fault("gave " + values[i] + " at step " + (i + 1) + " of seed " + seed
                                + ", but data must lie in [0,1]");
                    }
                }
                return values;
            }
        }
    }
}
