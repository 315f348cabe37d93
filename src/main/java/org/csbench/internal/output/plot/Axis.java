package org.csbench.internal.output.plot;

/**
 * An axis of a panel. Every text of a figure is set as it stands, unless it has been through {@link #raised}.
 *
 * @param low its least value, or NaN to fit the data
 * @param high its greatest value, or NaN to fit the data
 */
public record Axis(String title, boolean logarithmic, double low, double high) {
    /** Marks each {@code ^{...}} of a text as a superscript, with code points that Unicode keeps out of all text. */
    public static String raised(String text) {
        return text.replaceAll("\\^\\{([^{}]*)}", "\uFDD0$1\uFDD1");
    }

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
