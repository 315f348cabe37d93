package org.csbench.internal.output.plot;

/**
 * An axis of a panel. In any text of a figure, {@code ^{...}} is set as a superscript.
 *
 * @param low its least value, or NaN to fit the data
 * @param high its greatest value, or NaN to fit the data
 */
public record Axis(String title, boolean logarithmic, double low, double high) {
    public static Axis linear(String title) {
        return new Axis(title, false, Double.NaN, Double.NaN);
    }

    public static Axis log(String title) {
        return new Axis(title, true, Double.NaN, Double.NaN);
    }

    public Axis between(double least, double greatest) {
        return new Axis(title, logarithmic, least, greatest);
    }
}
