package org.csbench.internal.results;

import java.util.List;

/** A figure of a widths experiment: each row shows these panels. */
public record FigurePlan(String name, List<View> panels, List<Row> rows) {
    /** What a panel shows. */
    public enum View {
        ENDPOINTS,
        WIDTH,
        GAP,
        RATIO,
        TIME,
        FRONTIER;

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

    public FigurePlan {
        Rules.require(
                Rules.fileName(name).matches("\\p{ASCII}+"),
                "a figure's name must be plain ASCII, so that LaTeX and every locale can open it");
    }
}
