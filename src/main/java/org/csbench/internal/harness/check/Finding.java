package org.csbench.internal.harness.check;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.csbench.internal.problems.Toy;

/**
 * What one check found.
 *
 * @param stream the smallest stream found that shows a fault; empty if there is none to show
 * @param twin a second stream, where the fault lies in how the two differ; otherwise empty
 */
public record Finding(String check, Outcome outcome, String detail, List<Double> stream, List<Double> twin) {
    private static final String WEAK = "; so little is inconclusive";

    /** From the least grave. Only {@link #FAIL} makes a method unsound. */
    public enum Outcome {
        SKIP,
        PASS,
        WARN,
        FAIL
    }

    /** {@link Soundness} adds the name of the check. */
    private static Finding of(Outcome outcome, String detail) {
        return new Finding("", outcome, detail, List.of(), List.of());
    }

    public static Finding pass(String detail) {
        return of(Outcome.PASS, detail);
    }

    public static Finding warning(String detail) {
        return of(Outcome.WARN, detail);
    }

    static Finding skip(String reason) {
        return of(Outcome.SKIP, reason);
    }

    public static Finding fault(String detail, double... stream) {
        return fault(detail, stream, new double[0]);
    }

    static Finding fault(String detail, double[] stream, double[] twin) {
        return new Finding("", Outcome.FAIL, detail, DoubleList.of(stream), DoubleList.of(twin));
    }

    /** A pass that rests on too little to mean much is only a warning. */
    public Finding weakIf(boolean little) {
        return little && outcome == Outcome.PASS ? warning(detail + WEAK) : this;
    }

    public boolean isWeak() {
        return detail.endsWith(WEAK);
    }

    public boolean isFault() {
        return outcome == Outcome.FAIL;
    }

    /** With the rows of a toy in place of positions on it. */
    Finding on(Toy toy) {
        UnaryOperator<List<Double>> rows =
                places -> DoubleList.of(toy.rowsAt(new DoubleArrayList(places).toDoubleArray()));
        return new Finding(check, outcome, detail, rows.apply(stream), rows.apply(twin));
    }

    public Finding named(String name) {
        return new Finding(name, outcome, detail, stream, twin);
    }
}
