package org.csbench.internal.harness.results;

import static org.csbench.internal.core.text.Guards.require;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.csbench.internal.output.plot.Palette;

/** A figure: each row shows these panels. */
public record FigurePlan(String name, List<View> panels, List<Row> rows, Look look) {
    /** Stands alone in an experiment that wants no figure at all. */
    public static final FigurePlan NONE = new FigurePlan("none", List.of(), List.of(), Look.PLAIN);

    /** What a panel shows. */
    public enum View {
        ENDPOINTS,
        WIDTH,
        GAP,
        RATIO,
        TIME,
        FRONTIER,
        CDF,
        SUITE,
        SWEEP,
        PLANS,
        MISSES,
        STOPPED,
        POWER,
        WEALTH,
        WEIGHTS;

        /** Whether it shows the whole experiment, and so stands once and not in each row. */
        public boolean isWhole() {
            return Set.of(SUITE, SWEEP, PLANS, POWER).contains(this);
        }

        public boolean isAgainstSteps() {
            return Set.of(ENDPOINTS, WIDTH, GAP, RATIO, TIME, SUITE, PLANS, MISSES, STOPPED)
                    .contains(this);
        }

        public boolean needsBaseline() {
            return this == GAP || this == RATIO || this == FRONTIER;
        }
    }

    /**
     * Some methods on one distribution.
     *
     * @param mark a step to draw a line at, or 0
     */
    public record Row(String distribution, List<String> methods, long mark) {}

    /** What is lettered (a), (b) and so on. */
    public enum Letters {
        NONE,
        ROWS,
        PANELS
    }

    /**
     * How a figure is set.
     *
     * @param inches its printed width, or 0 for as wide as its panels like
     * @param axes what replaces the usual text and limits, by the name of a panel
     */
    public record Look(String title, double inches, Letters letters, boolean bands, Map<String, Axes> axes) {
        public static final Look PLAIN = new Look("", 0, Letters.NONE, false, Map.of());
        public static final double COLUMN = 3.25;
        public static final double PAGE = 6.75;

        public Look {
            require(inches == 0 || (inches >= 2 && inches <= 40), "a figure's width must be from 2 to 40 inches");
            axes = Collections.unmodifiableMap(new TreeMap<>(axes));
        }
    }

    /** An empty text or list leaves the usual one. */
    public record Axes(String title, String xLabel, String yLabel, List<Double> xLimits, List<Double> yLimits) {
        public Axes {
            Predicate<List<Double>> ordered = ends -> ends.isEmpty() || (ends.size() == 2 && ends.get(0) < ends.get(1));
            require(ordered.test(xLimits) && ordered.test(yLimits), "limits are two numbers, the lower first");
        }
    }

    public List<String> methods() {
        return rows.stream()
                .flatMap(row -> row.methods().stream())
                .distinct()
                .limit(Palette.MOST_CURVES)
                .toList();
    }

    public List<Experiment.Origin> distributions(Experiment experiment) {
        return experiment.distributions(rows.stream().map(Row::distribution).toList());
    }

    public FigurePlan {
        boolean plain = Experiment.fileName(name).matches("\\p{ASCII}+");
        require(plain, "a figure's name must be plain ASCII, so that LaTeX and every locale can open it");
    }
}
